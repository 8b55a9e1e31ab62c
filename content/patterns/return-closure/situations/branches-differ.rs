fn floors(top: u32, down: bool) -> impl Iterator<Item = u32> {
    if down { (0..top).rev() } else { 0..top }
}

fn main() {
    println!("{}", floors(4, true).count());
}

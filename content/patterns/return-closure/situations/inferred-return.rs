fn even_rows(count: u32) -> _ {
    (0..count).filter(|row| row % 2 == 0)
}

fn main() {}

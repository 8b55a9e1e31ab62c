const fn cubes() -> [usize; 8] {
    let mut table = [0; 8];
    for n in 0..8 {
        table[n] = n * n * n;
    }
    table
}

fn main() {
    println!("{}", cubes()[3]);
}

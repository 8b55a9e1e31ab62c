fn main() {
    let size = 8;
    let board = [[0_u8; size]; size];
    println!("{}", board.len());
}

fn main() {
    let tiles = vec![vec!['.'; 3]; 3];
    let (x, y): (usize, i32) = (1, 1);
    println!("{}", tiles[y - 1][x]);
}

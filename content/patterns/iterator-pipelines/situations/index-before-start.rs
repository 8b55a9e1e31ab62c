fn main() {
    let readings = vec![3, 8, 6];
    for i in 0..readings.len() {
        println!("{}", readings[i] - readings[i - 1]);
    }
}

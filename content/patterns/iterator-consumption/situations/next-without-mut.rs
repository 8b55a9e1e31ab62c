fn main() {
    let words = "move north".split(' ');
    let command = words.next();
    println!("{command:?}");
}

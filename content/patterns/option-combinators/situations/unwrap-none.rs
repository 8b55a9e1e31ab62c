fn main() {
    let file = "Makefile";
    let (_, extension) = file.rsplit_once('.').unwrap();
    println!("{extension}");
}

fn main() {
    let requested: u32 = 8080;
    let port: u16 = requested.into();
    println!("{port}");
}

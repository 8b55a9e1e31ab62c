struct Image {
    pixels: Vec<u8>,
}

fn main() {
    let image = Image {
        pixels: vec![0; 16],
    };
    println!("{}", image[(1, 2)]);
}

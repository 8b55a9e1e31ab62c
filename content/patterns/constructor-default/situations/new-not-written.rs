struct Palette {
    colors: Vec<u32>,
}

fn main() {
    let palette = Palette::new();
    println!("{} colors", palette.colors.len());
}

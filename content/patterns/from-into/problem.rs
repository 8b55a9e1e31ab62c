struct Rgb(u8, u8, u8);

fn main() {
    let Rgb(r, g, b) = [255, 128, 0] as Rgb;
    println!("rgb({r} {g} {b})");
}

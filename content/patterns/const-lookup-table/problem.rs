static POINTS: [u32; 128] = letter_points();

fn letter_points() -> [u32; 128] {
    let mut points = [1; 128];
    for letter in "jqxz".bytes() {
        points[letter as usize] = 8;
    }
    points
}

fn main() {
    let letters = "quiz".bytes().map(|b| POINTS[b as usize]);
    println!("quiz: {}", letters.sum::<u32>());
}

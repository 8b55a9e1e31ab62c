static WORDS: &[&str] = &["axe", "jam", "quiz", "tea"];
static POINTS: [u32; 128] = letter_points();

const fn letter_points() -> [u32; 128] {
    let mut points = [1; 128];
    let rare = b"jqxz";
    let mut i = 0;
    while i < rare.len() {
        points[rare[i] as usize] = 8;
        i += 1;
    }
    points
}

fn multiplier(square: &str) -> u32 {
    match square {
        "double" => 2,
        "triple" => 3,
        _ => 1,
    }
}

fn score(word: &str, square: &str) -> u32 {
    if WORDS.binary_search(&word).is_err() {
        return 0;
    }
    let letters = word.bytes().map(|b| POINTS[b as usize]);
    letters.sum::<u32>() * multiplier(square)
}

fn main() {
    println!("quiz: {}", score("quiz", "double"));
    println!("tea: {}", score("tea", "plain"));
    println!("zzz: {}", score("zzz", "triple"));
}

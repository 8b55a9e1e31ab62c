const KEYWORDS: Vec<&str> = vec!["else", "if", "while"];

fn main() {
    println!("{}", KEYWORDS.contains(&"if"));
}

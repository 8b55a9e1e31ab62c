enum Token {
    Number(f64),
    Word(String),
}

fn print_word(word: Token::Word) {}

fn main() {}

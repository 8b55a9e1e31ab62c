use std::str::Chars;

struct Lexer<'a> {
    source: String,
    chars: Chars<'a>,
}

fn lexer<'a>(line: &str) -> Lexer<'a> {
    let source = line.to_lowercase();
    let chars = source.chars();
    Lexer { source, chars }
}

fn main() {}

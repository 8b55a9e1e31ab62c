use std::{error::Error, fs};

fn load_theme() -> Result<String, Box<dyn Error>> {
    fs::read_to_string("theme.css")
}

fn main() {
    println!("{}", load_theme().is_ok());
}

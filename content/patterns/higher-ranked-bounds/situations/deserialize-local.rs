use serde::Deserialize;

fn load<'a, T: Deserialize<'a>>(path: &str) -> T {
    let text = std::fs::read_to_string(path).unwrap();
    serde_json::from_str(&text).unwrap()
}

fn main() {}

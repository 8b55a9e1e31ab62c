use std::collections::HashMap;
use std::sync::LazyLock;

const TABLE: &str = "css=text/css png=image/png";

static MIME_TYPES: LazyLock<HashMap<&str, &str>> = LazyLock::new(parse_table);

fn parse_table() -> HashMap<&'static str, &'static str> {
    println!("parsing the table");
    let rows = TABLE.split(' ');
    rows.filter_map(|row| row.split_once('=')).collect()
}

fn main() {
    println!("server started");
    for extension in ["png", "css", "xyz"] {
        let mime = MIME_TYPES.get(extension);
        println!("{extension}: {}", mime.unwrap_or(&"unknown"));
    }
}

trait Exporter {}

struct Csv implements Exporter {
    separator: char,
}

fn main() {}

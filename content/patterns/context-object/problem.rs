fn main() {
    let mut notes: Vec<String> = Vec::new();

    fn cite(source: &str) -> usize {
        notes.push(source.to_string());
        notes.len()
    }

    fn sentence(claim: &str, source: &str) {
        println!("{claim} [{}]", cite(source));
    }

    sentence("Tides follow the moon", "almanac");
    sentence("They turn twice a day", "harbour log");
    println!("sources: {}", notes.join(", "));
}

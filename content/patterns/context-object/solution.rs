#[derive(Default)]
struct Footnotes {
    notes: Vec<String>,
}

impl Footnotes {
    fn cite(&mut self, source: &str) -> usize {
        self.notes.push(source.to_string());
        self.notes.len()
    }
}

fn sentence(page: &mut Footnotes, claim: &str, source: &str) {
    println!("{claim} [{}]", page.cite(source));
}

fn main() {
    let mut tides = Footnotes::default();
    sentence(&mut tides, "Tides follow the moon", "almanac");
    sentence(&mut tides, "They turn twice a day", "harbour log");
    println!("sources: {}", tides.notes.join(", "));

    let mut winds = Footnotes::default();
    sentence(&mut winds, "Gales peak in winter", "forecast");
}

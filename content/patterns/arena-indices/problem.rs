struct Station<'a> {
    name: &'static str,
    links: Vec<&'a Station<'a>>,
}

fn main() {
    let station = |name| Station {
        name,
        links: Vec::new(),
    };
    let mut harbour = station("Harbour");
    let mut market = station("Market");

    harbour.links.push(&market);
    market.links.push(&harbour);

    for link in &harbour.links {
        println!("Harbour to {}", link.name);
    }
}

#[derive(Clone, Copy)]
struct StationId(usize);

struct Station {
    name: &'static str,
    links: Vec<StationId>,
}

#[derive(Default)]
struct Network {
    stations: Vec<Station>,
}

impl Network {
    fn add(&mut self, name: &'static str) -> StationId {
        let links = Vec::new();
        self.stations.push(Station { name, links });
        StationId(self.stations.len() - 1)
    }

    fn connect(&mut self, a: StationId, b: StationId) {
        self.stations[a.0].links.push(b);
        self.stations[b.0].links.push(a);
    }

    fn get(&self, id: StationId) -> &Station {
        &self.stations[id.0]
    }
}

fn main() {
    let mut network = Network::default();
    let harbour = network.add("Harbour");
    let market = network.add("Market");
    let airport = network.add("Airport");
    network.connect(harbour, market);
    network.connect(market, airport);

    for &link in &network.get(market).links {
        println!("Market to {}", network.get(link).name);
    }
}

struct Roster {
    ids: Vec<u32>,
}

impl Roster {
    fn ids(&self) -> Box<dyn Iterator<Item = u32>> {
        Box::new(self.ids.iter().copied())
    }
}

fn main() {}

struct Quota {
    left: u32,
}

impl Quota {
    fn spend(&mut self) -> bool {
        let allowed = self.left > 0;
        self.left = self.left.saturating_sub(1);
        allowed
    }

    fn remaining(&self) -> u32 {
        self.left
    }
}

struct Geocoder {
    quota: Quota,
}

impl Geocoder {
    fn look_up(&mut self, city: &str) {
        let allowed = self.quota.spend();
        println!("{city}: allowed = {allowed}");
    }

    fn remaining(&self) -> u32 {
        self.quota.remaining()
    }
}

fn main() {
    let quota = Quota { left: 2 };
    let mut geocoder = Geocoder { quota };
    for city in ["Oslo", "Lima", "Pune"] {
        geocoder.look_up(city);
        println!("{} left", geocoder.remaining());
    }
}

struct Parcel {
    grams: u32,
}

impl Parcel {
    fn weight(&self) -> u32 {
        self.grams + 120 // The box itself.
    }
}

struct Courier {
    cents_per_kg: u32,
}

impl Courier {
    fn quote(&self, grams: u32) -> u32 {
        grams.div_ceil(1000) * self.cents_per_kg
    }
}

fn main() {
    let courier = Courier { cents_per_kg: 250 };
    let parcels = [Parcel { grams: 400 }, Parcel { grams: 2000 }];

    let total: u32 = parcels
        .iter()
        .map(Parcel::weight)
        .map(|grams| courier.quote(grams))
        .sum();
    println!("shipping: {total} cents");
}

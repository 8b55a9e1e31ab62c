trait Priced {
    fn cents(&self) -> u32;

    fn receipt(&self) -> String {
        format!("paid {} cents", self.cents())
    }
}

struct Fare {
    zones: u32,
}

impl Priced for Fare {
    fn cents(&self) -> u32 {
        self.zones * 200
    }
}

struct ChildFare {
    base: Fare,
}

impl Priced for ChildFare {
    fn cents(&self) -> u32 {
        self.base.cents() / 2
    }
}

fn main() {
    let base = Fare { zones: 2 };
    let child = ChildFare { base };
    println!("price {} cents", child.cents());
    println!("{}", child.receipt());
}

use std::ops::Deref;

struct Fare {
    zones: u32,
}

impl Fare {
    fn cents(&self) -> u32 {
        self.zones * 200
    }

    fn receipt(&self) -> String {
        format!("paid {} cents", self.cents())
    }
}

struct ChildFare {
    base: Fare,
}

impl ChildFare {
    fn cents(&self) -> u32 {
        self.base.cents() / 2
    }
}

impl Deref for ChildFare {
    type Target = Fare;

    fn deref(&self) -> &Fare {
        &self.base
    }
}

fn main() {
    let base = Fare { zones: 2 };
    let child = ChildFare { base };
    println!("price {} cents", child.cents());
    println!("{}", child.receipt());
}

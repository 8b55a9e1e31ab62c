mod units {
    pub struct Percent(u8);
}

use units::Percent;

fn main() {
    let _discount = Percent(140);
}

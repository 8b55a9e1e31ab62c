struct Tariff {
    price: fn(u32) -> u32,
}

fn main() {
    let rate = 12;
    let tariff = Tariff {
        price: |units| units * rate,
    };
    println!("{}", (tariff.price)(3));
}

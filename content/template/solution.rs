fn total(prices: &[u32]) -> u32 {
    prices.iter().sum()
}

fn main() {
    let prices = vec![3, 4];
    let sum = total(&prices);
    println!("{} items cost {sum}", prices.len());
}

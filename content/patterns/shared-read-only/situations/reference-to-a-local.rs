use std::thread;

fn main() {
    let prices = vec![120, 450, 80];
    for index in 0..3 {
        let prices = &prices;
        thread::spawn(move || println!("{}", prices[index]));
    }
}

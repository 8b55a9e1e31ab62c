use std::collections::HashMap;

fn main() {
    let mut rooms = HashMap::from([("lobby", vec![1])]);
    rooms["lobby"].push(2);
    println!("{rooms:?}");
}

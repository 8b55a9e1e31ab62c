use std::collections::HashMap;

fn main() {
    let mut votes = HashMap::from([("yes", 0)]);
    votes["yes"] += 1;
    println!("{votes:?}");
}

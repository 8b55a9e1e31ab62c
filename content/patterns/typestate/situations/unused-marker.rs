struct Draft;

struct Invoice<State> {
    total: u32,
}

fn main() {
    println!("{}", size_of::<Invoice<Draft>>());
}

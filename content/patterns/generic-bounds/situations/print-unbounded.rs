fn log<T>(value: T) {
    println!("value: {value}");
}

fn main() {
    log(3);
}

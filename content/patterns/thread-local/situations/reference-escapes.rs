thread_local! {
    static LABEL: String = String::from("worker");
}

fn main() {
    let label = LABEL.with(|label| label.as_str());
    println!("{label}");
}

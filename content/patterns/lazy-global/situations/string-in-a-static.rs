static USER_AGENT: String = "crawler/2".to_string();

fn main() {
    println!("{USER_AGENT}");
}

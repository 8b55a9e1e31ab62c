static ALLOWED_PORTS: Vec<u16> = vec![80, 443];

fn main() {
    println!("{}", ALLOWED_PORTS.contains(&22));
}

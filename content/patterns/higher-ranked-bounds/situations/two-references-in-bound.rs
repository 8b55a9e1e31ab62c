fn resolve(choose: impl Fn(&str, &str) -> &str) {
    println!("{}", choose("ours", "theirs"));
}

fn main() {}

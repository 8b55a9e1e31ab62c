struct Email(String);

fn main() {
    let email = Email("help@example.com".to_string());
    println!("{}", email.ends_with(".com"));
}

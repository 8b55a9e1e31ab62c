mod auth {
    pub struct Token(u64);

    impl Token {
        fn new(id: u64) -> Self {
            Self(id)
        }
    }
}

fn main() {
    let _token = auth::Token::new(7);
}

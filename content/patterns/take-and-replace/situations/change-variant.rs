enum Post {
    Draft(String),
    Published(String),
}

impl Post {
    fn publish(&mut self) {
        if let Post::Draft(body) = *self {
            *self = Post::Published(body);
        }
    }
}

fn main() {}

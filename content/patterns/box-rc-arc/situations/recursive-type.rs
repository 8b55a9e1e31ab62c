struct Comment {
    text: String,
    reply: Option<Comment>,
}

fn main() {}

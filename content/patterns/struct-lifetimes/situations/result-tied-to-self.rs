struct Router {
    prefix: String,
}

impl Router {
    fn strip(&self, path: &str) -> &str {
        path.strip_prefix(&self.prefix).unwrap_or(path)
    }
}

fn main() {}

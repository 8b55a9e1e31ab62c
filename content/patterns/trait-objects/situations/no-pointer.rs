trait Middleware {
    fn handle(&self);
}

struct Server {
    layers: Vec<dyn Middleware>,
}

fn main() {}

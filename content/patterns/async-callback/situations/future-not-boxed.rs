use std::pin::Pin;

type Handler = Box<dyn Fn() -> Pin<Box<dyn Future<Output = u16>>>>;

fn main() {
    let mut routes: Vec<Handler> = Vec::new();
    routes.push(Box::new(|| async { 200 }));
}

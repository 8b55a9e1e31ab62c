use std::rc::Rc;

#[tokio::main]
async fn main() {
    let topic = Rc::new(String::from("alerts"));
    tokio::spawn(async move {
        println!("subscribed to {topic}");
    });
}

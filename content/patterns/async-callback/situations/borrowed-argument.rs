async fn each_line<Fut: Future<Output = ()>>(handle: impl Fn(&str) -> Fut) {
    handle(&String::from("hello")).await;
}

#[tokio::main]
async fn main() {
    each_line(|line| async move { println!("{line}") }).await;
}

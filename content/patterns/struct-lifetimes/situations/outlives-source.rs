struct Request<'a> {
    url: &'a str,
}

fn main() {
    let request;
    {
        let url = format!("/page/{}", 2);
        request = Request { url: &url };
    }
    println!("GET {}", request.url);
}

trait HttpRequest {
    fn host(&self) -> &str;

    fn headers(&self) -> Vec<String> {
        vec![format!("Host: {}", self.host())]
    }
}

struct Upload {
    body: String,
}

impl HttpRequest for Upload {
    fn host(&self) -> &str {
        "files.example"
    }

    fn headers(&self) -> Vec<String> {
        let mut headers = super.headers();
        let length = self.body.len();
        headers.push(format!("Content-Length: {length}"));
        headers
    }
}

fn main() {
    let body = String::from("id,total");
    println!("{}", Upload { body }.headers().join("\n"));
}

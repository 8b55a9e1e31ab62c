struct Socket {
    port: u16,
}

impl Socket {
    fn new(port: u16) {
        self.port = port;
    }
}

fn main() {
    Socket::new(8080);
}

struct Offline;
struct Online;

struct Client<S>(S);

impl Client<Online> {
    fn send(&self, line: &str) {
        println!("{line}");
    }
}

fn main() {
    Client(Offline).send("ping");
}

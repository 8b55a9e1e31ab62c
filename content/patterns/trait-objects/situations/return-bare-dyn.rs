trait Logger {}

struct Console;
impl Logger for Console {}

fn logger() -> dyn Logger {
    Console
}

fn main() {}

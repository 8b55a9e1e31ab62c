use std::{error::Error, thread};

fn load_port() -> Result<u16, Box<dyn Error>> {
    Ok("8080".parse()?)
}

fn main() {
    thread::spawn(load_port);
}

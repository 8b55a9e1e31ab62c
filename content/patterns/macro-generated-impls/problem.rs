trait Encode {
    fn encode(&self) -> Vec<u8>;
}

impl<T> Encode for T {
    fn encode(&self) -> Vec<u8> {
        self.to_be_bytes().to_vec()
    }
}

fn main() {
    let port: u16 = 443;
    let offset: u32 = 258;
    println!("{:?} {:?}", port.encode(), offset.encode());
}

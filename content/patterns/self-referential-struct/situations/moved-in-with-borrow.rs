struct Frame<'a> {
    bytes: Vec<u8>,
    header: &'a [u8],
}

fn main() {
    let bytes = vec![1, 0, 42];
    let header = &bytes[..2];
    let frame = Frame { bytes, header };
    println!("{:?} of {:?}", frame.header, frame.bytes);
}

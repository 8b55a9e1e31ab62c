trait Codec {
    fn name(&self) -> &str;
    fn detect(header: &[u8]) -> bool;
}

const _: Option<&dyn Codec> = None;

fn main() {}

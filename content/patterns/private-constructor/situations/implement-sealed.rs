mod codec {
    mod private {
        pub trait Sealed {}
    }

    pub trait Format: private::Sealed {}
}

struct Csv;

impl codec::Format for Csv {}

fn main() {}

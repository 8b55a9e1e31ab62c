#[derive(Default)]
struct Open {
    body: String,
}

struct Sealed {
    size: usize,
}

impl Open {
    fn write(&mut self, chunk: &str) {
        self.body.push_str(chunk);
    }

    fn seal(self) -> Sealed {
        let size = self.body.len();
        Sealed { size }
    }
}

// One type for either state, for a field or a `Vec`.
enum Upload {
    Open(Open),
    Sealed(Sealed),
}

impl Upload {
    fn finish(self) -> Self {
        match self {
            Self::Open(open) => Self::Sealed(open.seal()),
            sealed @ Self::Sealed(_) => sealed,
        }
    }
}

fn main() {
    let mut open = Open::default();
    open.write("header;");
    open.write("rows;");

    if let Upload::Sealed(sealed) = Upload::Open(open).finish() {
        println!("sealed {} bytes", sealed.size);
    }
}

static NEXT_ID: u64 = 1;

struct Upload {
    id: u64,
    file: &'static str,
}

impl Upload {
    fn new(file: &'static str) -> Self {
        let id = NEXT_ID;
        NEXT_ID += 1;
        Self { id, file }
    }
}

fn main() {
    for file in ["scan.pdf", "photo.png"] {
        let upload = Upload::new(file);
        println!("#{} {}", upload.id, upload.file);
    }
}

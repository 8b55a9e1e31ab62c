use std::sync::atomic::{AtomicU64, Ordering};

static NEXT_ID: AtomicU64 = AtomicU64::new(1);
static ACTIVE: AtomicU64 = AtomicU64::new(0);

struct Upload {
    id: u64,
    file: &'static str,
}

impl Upload {
    fn new(file: &'static str) -> Self {
        let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
        ACTIVE.fetch_add(1, Ordering::Relaxed);
        Self { id, file }
    }
}

impl Drop for Upload {
    fn drop(&mut self) {
        ACTIVE.fetch_sub(1, Ordering::Relaxed);
    }
}

fn main() {
    for file in ["scan.pdf", "photo.png"] {
        let upload = Upload::new(file);
        println!("#{} {}", upload.id, upload.file);
    }

    let upload = Upload::new("notes.txt");
    println!("#{} {}", upload.id, upload.file);
    println!("active: {}", ACTIVE.load(Ordering::Relaxed));
}

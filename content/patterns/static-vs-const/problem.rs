use std::sync::atomic::{AtomicU32, Ordering};

struct Thumbnail {
    width: u32,
}

impl Thumbnail {
    const MAX_WIDTH: u32 = 320;
    const CROPPED: AtomicU32 = AtomicU32::new(0);

    fn new(width: u32) -> Self {
        if width > Self::MAX_WIDTH {
            Self::CROPPED.fetch_add(1, Ordering::Relaxed);
        }
        let width = width.min(Self::MAX_WIDTH);
        Self { width }
    }

    fn cropped() -> u32 {
        Self::CROPPED.load(Ordering::Relaxed)
    }
}

fn main() {
    for width in [200, 640, 1024] {
        println!("{} px", Thumbnail::new(width).width);
    }
    println!("cropped: {}", Thumbnail::cropped());
}

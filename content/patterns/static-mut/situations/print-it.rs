static mut HIGH_SCORE: u32 = 0;

fn main() {
    // SAFETY: there is only one thread.
    unsafe {
        HIGH_SCORE = 120;
        println!("best: {}", HIGH_SCORE);
    }
}

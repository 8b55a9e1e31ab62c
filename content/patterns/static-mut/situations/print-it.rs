static mut HIGH_SCORE: u32 = 0;

fn main() {
    unsafe {
        HIGH_SCORE = 120;
        println!("best: {}", HIGH_SCORE);
    }
}

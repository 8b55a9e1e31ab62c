#![deny(improper_ctypes_definitions)]

#[derive(Default)]
pub struct Stats {
    samples: Vec<u32>,
}

#[unsafe(no_mangle)]
pub extern "C" fn stats_new() -> Stats {
    Stats::default()
}

fn main() {
    println!("{} samples", stats_new().samples.len());
}

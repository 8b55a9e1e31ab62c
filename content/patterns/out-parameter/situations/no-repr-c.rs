#![deny(improper_ctypes)]

struct WindowSize {
    rows: u16,
    columns: u16,
}

unsafe extern "C" {
    fn window_size(out: *mut WindowSize);
}

fn main() {}

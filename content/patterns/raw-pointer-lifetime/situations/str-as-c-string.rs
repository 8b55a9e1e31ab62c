use std::ffi::{c_char, c_int};

unsafe extern "C" {
    fn puts(text: *const c_char) -> c_int;
}

fn main() {
    // SAFETY: none. A `&str` has no closing NUL.
    unsafe { puts("ready") };
}

use std::ffi::c_void;

struct Decoder {
    frames: u32,
}

fn main() {
    let mut decoder = Decoder { frames: 0 };
    let context = &mut decoder as *mut c_void;
    println!("{}", context.is_null());
}

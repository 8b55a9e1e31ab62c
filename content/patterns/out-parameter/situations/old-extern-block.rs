use std::ffi::c_int;

extern "C" {
    fn frexp(value: f64, exponent: *mut c_int) -> f64;
}

fn main() {}

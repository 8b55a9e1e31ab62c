use std::ffi::CString;

fn main() {
    let device = CString::new("ttyS0").unwrap().as_c_str();
    println!("{device:?}");
}

use std::ffi::CString;

fn main() {
    let title = CString::new("Settings\0").unwrap();
    println!("{title:?}");
}

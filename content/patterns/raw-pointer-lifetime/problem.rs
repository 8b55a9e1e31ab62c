#![deny(dangling_pointers_from_temporaries)]

use std::ffi::{CString, NulError, c_char, c_uint};
use std::ptr;

unsafe extern "C" {
    fn count_chars(text: *const c_char, set: *const c_char) -> c_uint;
}

fn main() -> Result<(), NulError> {
    let line = CString::new("to be, or not to be")?.as_ptr();
    // SAFETY: none. `line` already points at freed memory.
    let spaces = unsafe { count_chars(line, ptr::null()) };
    println!("spaces: {spaces}");
    Ok(())
}

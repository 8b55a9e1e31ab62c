use std::ffi::{CStr, CString, NulError, c_char, c_uint};
use std::ptr;

unsafe extern "C" {
    fn count_chars(text: *const c_char, set: *const c_char) -> c_uint;
}

fn count(text: &CStr, set: Option<&CStr>) -> c_uint {
    // `set` is only a reference, so `map_or` frees nothing.
    let set = set.map_or(ptr::null(), CStr::as_ptr);
    // SAFETY: both strings end in NUL and are borrowed for the
    // whole call. C accepts a null `set`, and keeps no pointer.
    unsafe { count_chars(text.as_ptr(), set) }
}

fn main() -> Result<(), NulError> {
    // The owner lives until the end of `main`.
    let line = CString::new("to be, or not to be")?;

    println!("spaces: {}", count(&line, None));
    println!("vowels: {}", count(&line, Some(c"aeiou")));
    Ok(())
}

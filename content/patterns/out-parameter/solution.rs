use std::ffi::{CStr, c_char, c_int};
use std::{mem::MaybeUninit, ptr};

#[repr(C)]
struct Version {
    major: c_int,
    minor: c_int,
}

unsafe extern "C" {
    fn version_parse(
        text: *const c_char, // Read only during the call.
        out: *mut Version,
        error: *mut *const c_char,
    ) -> c_int;
}

fn parse_version(text: &CStr) -> Result<Version, String> {
    let mut out = MaybeUninit::uninit();
    let mut error = ptr::null();
    let status = {
        let (text, out) = (text.as_ptr(), out.as_mut_ptr());
        // SAFETY: `text` ends in NUL, and the rest are writable.
        unsafe { version_parse(text, out, &mut error) }
    };
    if status != 0 {
        // SAFETY: on failure, `error` is a static C string.
        let message = unsafe { CStr::from_ptr(error) };
        return Err(message.to_string_lossy().into_owned());
    }
    // SAFETY: on success, C has written both fields.
    Ok(unsafe { out.assume_init() })
}

fn main() {
    for text in [c"2.14", c"latest"] {
        match parse_version(text) {
            Ok(v) => println!("major {}, minor {}", v.major, v.minor),
            Err(message) => println!("error: {message}"),
        }
    }
}

title: "Letting a C function initialise a struct"
problem: >-
  C code declares a struct without a value and passes its address to a library function that fills it in. The same
  steps in Rust fail with E0381.
answer: >-
  Create a `MaybeUninit<T>`, pass `as_mut_ptr()`, and call `assume_init()` only once the function has filled in the
  whole value. `T` must be a `repr(C)` copy of the C definition; an empty struct reserves no space. If the C type is
  really a pointer to hidden data, start from `ptr::null_mut()` and pass its address.
outdated:
  - >-
    `mem::uninitialized` is deprecated, and it is undefined behaviour for a pointer or a struct with ordinary fields.
    Use `MaybeUninit`, or a null pointer for a handle.
  - >-
    Edition 2024 requires `unsafe extern "C"` on a block of foreign declarations.
  - >-
    A unit struct is not a valid stand-in for an opaque C type, which is what the final warning says. Use a `repr(C)`
    struct with a private zero-length array field, and handle it only through pointers.
patterns: [out-parameter, opaque-handle]
fingerprint:
  words: 544
  ends: b6ae465d 71265926
  sample: 002d0910 00848841 0199246f 0229d145 0286a315 02a60d18 04a54b01 04b0ba0b 051786d0 0542184e 05addf49 063d73f7
  answers: dff1b784@128 a0fbd0b0@375 5a395f3d@424

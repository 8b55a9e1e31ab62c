strong:
  phrases: [out parameter, output parameter, maybeuninit, out pointer, assume_init, mem uninitialized, mem zeroed,
    output argument, out param]
  code:
    scoped_identifier: '^MaybeUninit::|\bmem::(zeroed|uninitialized)$'
medium:
  phrases: [c function, uninitialized, repr c, fill in struct, pointer to pointer, error code, errno, return code,
    error buffer, c library, bindgen, double pointer, c struct]
  code:
    foreign_mod_item: '\*mut'
weak:
  phrases: [ffi, extern, libc, buffer, winapi, null_mut]
  code:
    call_expression: 'null_mut\(\)$'

title: "Storing another struct's method in a callback field"
problem: >-
  A struct should keep a method of another type as its callback. Writing `value.method` without calling it does not
  compile.
answer: >-
  Name the method by its path, `Type::method`, which is a plain function whose first argument is the receiver. It fits
  a function pointer field such as `fn(&mut Type, &str)`, with no box. Rust has no bound methods, so to tie the
  callback to one value, store a closure that captures that value.
outdated:
  - >-
    Trait object types need `dyn`. `Box<Fn(...)>` is refused with E0782; write `Box<dyn Fn(...)>`.
patterns: [method-as-callback, function-pointer-field, stored-closure]
fingerprint:
  words: 248
  ends: 8ca7126e 3d5be8b3
  sample: 008eb2bf 01fc2ac2 0212ae0c 038cfce8 05893fca 07c671cc 0821bb16 09f99487 0c82abb7 0ced2d8a 100dde84 11ba7f27
  answers: 6fd136a7@87

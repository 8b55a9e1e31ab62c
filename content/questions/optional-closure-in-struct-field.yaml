title: "Storing an optional closure in a struct field"
problem: >-
  A struct needs a handler that may be absent and that returns a string slice. Writing the field's type leads to
  errors about missing lifetimes.
answer: >-
  Use `Option<Box<dyn FnMut() -> String>>` when the handler can be set or swapped later. Use a type parameter and
  `Option<F>` when each struct keeps one closure type and you want no allocation. Return an owned `String` or a
  `&'static str`, because an `Fn` or `FnMut` closure cannot lend out data that it owns.
outdated:
  - >-
    The question and the first answer use closure types from before Rust 1.0, written with bars. Closures are now
    described by the `Fn`, `FnMut` and `FnOnce` traits.
  - >-
    The bound `for<'a> FnMut() -> &'a str` is refused with E0582, since the lifetime appears in no argument. Return
    `&'static str` or `String`, or declare the lifetime on the struct.
  - >-
    A boxed closure type needs `dyn`, as in `Box<dyn FnMut()>`.
patterns: [stored-closure]
fingerprint:
  words: 750
  ends: 3d64cfd7 6a12eca8
  sample: 0020b0ca 0075073a 00a27526 00bdb9ba 00cefd29 01291b7f 01910355 01a0d8bd 01a7ac31 01f5d046 02b3f7d6 0326c582
  answers: 688ecedc@140 d1165601@331

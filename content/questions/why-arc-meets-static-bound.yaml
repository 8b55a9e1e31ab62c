title: "Why an `Arc` is `'static` and a reference to a local is not"
problem: >-
  `thread::spawn` accepts a cloned `Arc<Mutex<String>>` but refuses a reference to a local `Mutex`. The author asks
  how the `Arc` can be `'static` when its value is freed before the program ends.
answer: >-
  `T: 'static` means that the type holds no borrow that could expire, not that the value lives forever. An `Arc`, `Rc`
  or `Box` owns its contents, so it meets the bound whenever they do. To share a local `Mutex` by reference with no
  `Arc`, start the threads inside `thread::scope`.
outdated:
  - >-
    The version without `Arc` can now be made to work. `std::thread::scope`, stable since Rust 1.63, lets threads borrow
    a `Mutex` on the stack.
patterns: [static-bound, arc-mutex, scoped-threads]
fingerprint:
  words: 621
  ends: d5763144 4bee0d3a
  sample: 0020acf5 0080d97e 00c8195b 010a88d7 014d0be1 01a7a0c5 01ce58f4 02518bb9 06d66294 07042940 078e3957 07ae67bf
  answers: 78722501@391

title: "A mutable struct for each thread, without `static mut`"
problem: >-
  An interpreter wants a separate allocation area for each thread. Its thread-local `static mut` still needs `unsafe`,
  and the value in `thread_local!` cannot be changed.
answer: >-
  Declare the value in `thread_local!` inside a `RefCell`, let it own its memory, and change it with
  `with_borrow_mut`. A thread-local gives only shared references, because even one thread could otherwise hold two
  `&mut` to it. For a small `Copy` value, use `Cell`.
outdated:
  - >-
    The `#[thread_local]` attribute is still unstable, and edition 2024 denies references to a `static mut` by default.
    Follow the second answer, which needs neither.
patterns: [thread-local, static-mut]
fingerprint:
  words: 383
  ends: ed3fe865 de747717
  sample: 0006ec74 0046ab62 004f1f5c 005a5bf8 00fb10d5 026a77e7 03112fda 03d91432 0402a924 04763110 04f41e3d 05b6c0d1
  answers: 8b598bfb@132 caf645b7@318

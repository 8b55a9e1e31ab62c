title: "A closure that returns a new future on every call"
problem: >-
  A `move` closure returns an `async` block that uses a captured `Arc`, so that it can be run many times. The compiler
  refuses it because the future borrows from the closure.
answer: >-
  Write it as an async closure, `async move || { ... }`, and accept it with an `AsyncFn` bound; its futures may borrow
  what it captured. If each future must be `'static`, for example to be spawned, keep a plain closure that clones the
  `Arc` and moves the clone into an `async move` block.
outdated:
  - >-
    Closure signatures can now express this borrow. Since Rust 1.85, async closures and the `AsyncFn` traits let the
    returned future borrow the closure's captures.
patterns: [async-callback, clone-into-closure]
fingerprint:
  words: 353
  ends: 8a17d025 44003578
  sample: 001a4fa2 001d9756 0182c17b 01bc3b3b 02caf082 04002b6f 04b49bf7 053984b6 0542df31 06e83ab7 07e1ad12 08f6c88c
  answers: eaec49ae@131

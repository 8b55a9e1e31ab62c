title: "A boxed async callback that uses a captured value"
problem: >-
  A boxed `Fn` closure takes references and returns a boxed future that also uses a captured value. The compiler says
  that references to captured variables cannot escape the closure.
answer: >-
  Clone the captured value, or an `Arc` of it, on each call, and move the clone into an `async move` block. A future
  returned by a plain `Fn` may borrow the arguments, but not data that the closure owns. If the callback can stay
  generic, use an `async` closure with an `AsyncFn` bound, which lifts that limit.
outdated:
  - >-
    Since Rust 1.85, an `async` closure can lend its captures to the future that it returns, so a generic callback needs
    neither the clone nor a custom trait. `AsyncFn` is not dyn compatible, so a `dyn` callback still needs a boxed
    future.
patterns: [async-callback, clone-into-closure, higher-ranked-bounds]
fingerprint:
  words: 585
  ends: d301f6ec 329b42af
  sample: 013048aa 01e3ee7e 02856458 02bc3b24 039a31b5 03afe32b 03bb3924 04469ba4 0460deac 055b58ca 05903ea0 0685a744
  answers: 601aa3d1@251 9f76e147@413

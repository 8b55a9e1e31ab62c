title: "Using a configuration string in a `'static` server closure"
problem: >-
  A `&str` taken from parsed configuration is moved into nested closures for a Hyper service. The configuration does
  not live long enough, even though the code clones the string.
answer: >-
  Convert the slice to a `String` or an `Arc<str>` before the closure captures it, and clone that for each connection.
  Cloning or moving a `&str` copies only the reference, which still borrows the local. Locals of `main` are no more
  `'static` than any others.
outdated:
  - >-
    `std::sync::LazyLock` replaces `lazy_static`, and `OnceLock` suits configuration that `main` loads.
  - >-
    The server code uses Hyper 0.12 and futures 0.1. Hyper 1 has no `hyper::rt::run` and is used with `async` and
    `.await`, but a spawned connection must still own its data.
patterns: [static-bound, clone-into-closure, lazy-global]
fingerprint:
  words: 468
  ends: ebfc0ffd 026abca1
  sample: 003398ba 003d9887 00e2f781 016117ed 01aeb762 026abca1 02a3ba2c 041d5c8f 06790ff0 069b7bde 06dadcf4 0716ae9e
  answers: 83634465@266

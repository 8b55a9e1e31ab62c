title: "Taking a read lock while the write guard is still alive"
problem: >-
  A function updates a global through an `RwLock` write guard and then read-locks the same global to print it. The
  second lock fails with a deadlock panic.
answer: >-
  Read through the write guard that you already hold, or release it first with `drop` or an inner block. A guard keeps
  its lock until the end of its scope, not until its last use. The standard locks are not re-entrant, so one thread
  can block itself.
outdated:
  - >-
    Do not count on the panic. The documentation says only that a second lock on the same thread might panic, and on
    Linux with Rust 1.95 the program hangs.
  - >-
    `std::sync::LazyLock` replaces `lazy_static` for a global whose initial value needs run-time code.
patterns: [guard-scope, global-mutex]
fingerprint:
  words: 407
  ends: 9dbceaae ccfb6bfe
  sample: 000a6f24 03deabd1 03e8d962 0436abc8 04512782 053f377d 0562e3a1 05de9793 062612ec 0664afa3 06a7bc11 076ed6d0
  answers: ec7b9e78@185

title: "Collecting results from threads in input order"
problem: >-
  One thread is started for each number in a vector, and the results must come back in the same order. The attempt has
  every thread write into a shared output vector.
answer: >-
  Have each thread return its result, keep the handles in a `Vec`, and join them in that order. The order in which
  they finish does not matter, and nothing is shared or locked. Start all the threads before you join the first, or
  they will run one at a time.
outdated:
  - >-
    The code predates Rust 1.0: `thread::scoped` and `std::old_io` are gone. Use `thread::spawn` or `thread::scope`, and
    `thread::sleep` with `std::time::Duration`; `join` now returns a `Result`.
  - >-
    Threads that write into one vector no longer need `Arc<Mutex<_>>`. Inside `thread::scope`, each can borrow its own
    element from `iter_mut()`.
patterns: [join-results, scoped-threads, arc-mutex]
fingerprint:
  words: 1004
  ends: 211fa26e 4c34fcef
  sample: 009979ec 00bbb4fa 018a8847 01cc247e 01ea0a53 0240ce4b 028454ec 02856353 0296d083 02b1111e 02c54463 03715d8e
  answers: 66bd852c@321 674de18c@751

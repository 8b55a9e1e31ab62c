title: "Letting a thread read a map that was passed by reference"
problem: >-
  A function receives a reference to a `HashMap` and starts a thread that reads it. Wrapping the reference in
  `Arc<RwLock<_>>` still leaves the compiler asking for `'static`.
answer: >-
  If the function waits for its threads, use `thread::scope` and let them borrow the map directly. Otherwise the `Arc`
  must own the map, because an `Arc` around a reference lives no longer than the reference. Data that is only read
  needs no lock.
outdated:
  - >-
    A reference does not have to be `'static` to be shared with a thread. `std::thread::scope`, stable since Rust 1.63,
    lets threads borrow locals.
patterns: [shared-read-only, scoped-threads, static-bound]
fingerprint:
  words: 320
  ends: 7de5fa16 4838f531
  sample: 00a96e8e 014ff7c5 01fadf26 030b159c 032f5cbb 03db0439 0407e682 0644c891 066cd78d 0694de31 06f3eeb5 07c21f8d
  answers: 36c3c71c@194

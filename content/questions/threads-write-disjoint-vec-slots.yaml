title: "Several threads each writing one slot of a `Vec`"
problem: >-
  In C++, threads can share a vector by reference while each writes its own element. The author wants the same in
  Rust, without the threads owning the vector.
answer: >-
  Use `thread::scope`, and give each thread its own `&mut` from `iter_mut()` or `chunks_mut()`. The borrows are
  disjoint, so no lock or `Arc` is needed, and the vector is yours again when the scope ends. Add a `Mutex` only if
  the threads must touch the same elements.
outdated:
  - >-
    `std::thread::scope`, stable since Rust 1.63, does what the answer uses the `scoped_threadpool` crate for.
  - >-
    The value can be taken back out of an `Arc<Mutex<_>>`. Once the threads are joined, call `Arc::try_unwrap` or
    `Arc::into_inner`, then `Mutex::into_inner`; no clone is needed.
patterns: [scoped-threads, arc-mutex]
fingerprint:
  words: 521
  ends: cf78945e 45000786
  sample: 00395310 017a98b0 01b7d547 01c7d47e 01f1c1da 02180ca1 026768ce 027fc8b3 0285f5a5 030849ac 05785b79 05b35301
  answers: 33325e23@125

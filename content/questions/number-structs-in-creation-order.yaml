title: "Numbering structs in creation order without `unsafe`"
problem: >-
  Each new struct should record its position in the order of creation. A `static mut` counter needs `unsafe`, and a
  plain integer in `thread_local!` cannot be changed.
answer: >-
  Use a `static` of type `AtomicUsize`, and take each index from `fetch_add`. It increments the counter and hands back
  the old value in one step, and `Relaxed` ordering is enough. A thread-local counter needs a `Cell`, and it counts
  separately on each thread. If all the values are created in one place, `enumerate` avoids the global.
outdated:
  - >-
    The standard library can now make a static `Mutex` without `static mut` or a crate: `Mutex::new` has been `const`
    since Rust 1.63. `OnceLock` and `LazyLock` cover what `once_cell` and `lazy_static` were used for.
patterns: [atomic-counter, static-mut, thread-local]
fingerprint:
  words: 745
  ends: c9d2715a 2fd1ded1
  sample: 0027994d 00bc5dc3 01b5ae92 03196fcc 047075f2 04c4d209 050a24af 05283b23 06cb702a 07315648 07628ca7 07bf5c6a
  answers: 80b694a5@194 61c36704@212 6cc25b0f@320 d7593ff2@348 18b19491@394 c69253aa@507 2e90c2d0@545 b0df466c@602 a96d1297@675

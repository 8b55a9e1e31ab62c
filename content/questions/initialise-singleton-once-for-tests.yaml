title: "Initialising a singleton once when tests run in parallel"
problem: >-
  Several tests share a global counter and lock, and there is no single entry point to set them up. A boolean guard in
  a `static mut` sometimes lets the set-up run twice.
answer: >-
  Use `LazyLock` or `OnceLock`, which run the initialiser once even when threads race. A counter needs no set-up at
  all, since `Mutex::new` and the atomic constructors are `const`. To keep tests from interfering, have each hold the
  guard of a separate `static` `Mutex<()>` for its whole run.
outdated:
  - >-
    `ONCE_INIT` is deprecated and `doit` is gone. Write `Once::new()` and `call_once`.
  - >-
    `SyncLazy` became `std::sync::LazyLock`, stable since Rust 1.80. It replaces `lazy_static` and needs no nightly
    compiler.
  - >-
    The question's code predates Rust 1.0: `box` expressions and the standard `Semaphore` have been removed.
  - >-
    The test in the `lazy_static` answer unlocks the counter between resetting and checking it, so another test can
    still change it in between.
patterns: [set-once, lazy-global, global-mutex]
fingerprint:
  words: 842
  ends: 62f7733c c9809beb
  sample: 010b00b2 016df0f6 0171244e 019ae857 021d0339 02a007d8 02ad281c 02e6791c 036bd52e 039c35df 046aac75 047c1f8f
  answers: a47106e1@445 74a71491@494 66ba6dbe@760

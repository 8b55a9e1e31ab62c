title: "Getting `&'static mut` out of a global `Mutex`"
problem: >-
  A global `Mutex<Option<T>>` is filled at run time. One method on the value takes `&'static mut self` so that it can
  start a thread, and a lock guard cannot supply such a borrow.
answer: >-
  A borrow taken through a guard ends with the guard, so do not ask for `&'static mut self`. Give the thread the
  `&'static Mutex` itself, or an `Arc<Mutex<T>>`, and let it lock when it has something to write. Do the long
  computation before locking. A `OnceLock<Mutex<T>>` expresses the late initialisation without the `Option`.
outdated:
  - >-
    `lazy_static` is not needed. `Mutex::new` is `const`, so a plain `static` can start as `Mutex::new(None)`, and the
    standard library has `OnceLock` and `LazyLock`.
  - >-
    The compiler no longer emits E0759. A method that hands a borrowed `self` to `thread::spawn` now gets E0521.
patterns: [global-mutex, static-bound, set-once, lazy-global]
fingerprint:
  words: 531
  ends: 4cecb5ea 6d77b077
  sample: 0065f313 0070ab5a 00a8d874 00ce1497 017712cf 01d3a305 02787a6a 0299e1ea 02a3b135 03e77b26 041dfa63 04540577
  answers: ""

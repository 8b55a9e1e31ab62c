title: "Returning `&'static T` from a global that is set at start-up"
problem: >-
  A global `RwLock<Option<T>>` is filled once when the program starts. A getter cannot return a `'static` reference to
  the value, because that reference borrows from a temporary guard.
answer: >-
  Use a `static` of type `OnceLock<T>`: call `set` at start-up, and `get` returns `Option<&'static T>` with no guard.
  An `RwLock` cannot give out such a reference, since a writer could replace the value once the guard is gone.
outdated:
  - >-
    `std::sync::OnceLock` replaces both `once_cell` and `lazy_static` here. Its `wait` method blocks until the value is
    set, so the second answer's condition variable is not needed either.
patterns: [set-once, lazy-global, guard-scope]
fingerprint:
  words: 725
  ends: f443cf38 37890b96
  sample: 00791123 01250f1c 015649e0 01bfd2bc 0239cb09 02479d44 024bc4f1 02a8daa1 02b1d807 03d5b821 04229f15 044d55f2
  answers: cc5e1984@266 1fd6c66d@286

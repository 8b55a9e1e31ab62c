title: "A lazy, thread-safe field that can change later"
problem: >-
  An expensive field should be computed on first use, possibly in a `&self` method on any thread. Later it is changed,
  but only in `&mut self` methods.
answer: >-
  Make the field a `OnceLock<T>`: call `get_or_init` from `&self`, and `get_mut` from `&mut self`. `get_mut` returns
  `None` until the value exists, so call `get_or_init` before it. Exclusive access needs no lock, and readers get a
  plain reference with no guard. Use `RwLock<Option<T>>` only if the value must also change through `&self`.
outdated:
  - >-
    `std::sync::OnceLock` now covers this case, so neither `RwLock<Option<T>>` nor the `lazy-init` crate is needed.
  - >-
    The boxed initialiser needs `dyn`, as in `Box<dyn FnOnce() -> T>`.
  - >-
    An `RwLock` does not make its contents `Sync`. It is `Sync` only when they are both `Send` and `Sync`, so the boxed
    closure needs those bounds.
patterns: [lazy-field]
fingerprint:
  words: 391
  ends: f9028679 34dc3415
  sample: 000afcdf 0137b77f 01fc36ad 0292719e 02ec4c4f 03ca8bf7 03e5c341 04400c11 0467db97 0579f2ef 0655bea5 077f9eb2
  answers: fa6ef8a3@201

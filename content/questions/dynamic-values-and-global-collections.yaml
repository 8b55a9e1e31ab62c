title: "Mixed-type values in a `Vec`, and global collections"
problem: >-
  Notes on two things that come free in a dynamic language: a list that holds values of any type, and a global map or
  vector that is built at run time.
answer: >-
  Use an enum for mixed values when you know the possible types, and `Box<dyn Any>` with `downcast_ref` when you do
  not. For a global collection, use a `static` of type `LazyLock`, with a `Mutex` inside if it changes. All of this is
  in the standard library.
outdated:
  - >-
    The `dynamic` crate is not needed. `Box<dyn Any>` stores a value of any `'static` type and offers the same checked
    downcast.
  - >-
    `std::sync::LazyLock` replaces `lazy_static`, and `HashMap::from` with an array of pairs replaces the custom macro
    for map literals.
patterns: [downcasting, lazy-global, global-mutex, macro-generated-impls]
fingerprint:
  words: 487
  ends: e6dbb044 1b30412e
  sample: 001f10e6 0027326b 0071f822 0112a0fc 020bb208 02770112 028280de 0314ffa5 03858f8f 0469dc91 0560e3c9 05a15920
  answers: ""

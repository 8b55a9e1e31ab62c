title: "A global `HashMap` that starts filled and can grow"
problem: >-
  A library wants a global dictionary with a few initial entries that can be extended later. Filling a `static mut`
  map in its initialiser does not compile.
answer: >-
  Declare a `static` of type `LazyLock<Mutex<HashMap<K, V>>>`, and build the initial entries in its closure. The
  `LazyLock` runs that code on first use, and the `Mutex` makes changes safe without `unsafe`. Keep the static
  private, behind functions that hold the lock briefly.
outdated:
  - >-
    `std::sync::LazyLock`, stable since Rust 1.80, replaces the `lazy_static` crate.
patterns: [global-mutex, lazy-global]
fingerprint:
  words: 243
  ends: 48904b5e 76aac867
  sample: 04c2ff67 08c2df17 08cef533 09fc0c9c 0a5eb729 0a827d03 0c4a190d 106b3794 115f2ba5 12351fdf 15e899b8 15f6c7f4
  answers: eacd0c3d@125

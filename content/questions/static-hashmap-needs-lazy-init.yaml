title: "Why `Vec::new()` can initialise a static and `HashMap::new()` cannot"
problem: >-
  A `static mut` vector compiles, but a hash map declared the same way does not. The author wants mutable globals for
  a bytecode interpreter, with as little overhead as in C.
answer: >-
  A static needs a constant initialiser, and `HashMap::new` is not `const` because it picks random hash keys at run
  time. Use `LazyLock<Mutex<HashMap<K, V>>>`, or a plain `Mutex` around a `BTreeMap`, whose `new` is `const`. For an
  interpreter, keep the state in one struct and borrow its fields separately, which needs no lock at all.
outdated:
  - >-
    Edition 2024 denies references to a `static mut` by default. That stops both the vector example and the `static mut`
    lazy map, since their method calls borrow the static.
  - >-
    `std::sync::LazyLock` replaces `once_cell` and `lazy_static`. Like them, it checks on each access whether it has
    been initialised, which is cheap but not free.
  - >-
    `HashMap::with_hasher` is now `const`, as is `Mutex::new`. With `BuildHasherDefault::new()` a static map needs no
    lazy wrapper, though it loses the random keys that guard against collision attacks.
  - >-
    The example that wraps the map in an `UnsafeCell` does not compile. Even with its typos mended, it calls
    `HashMap::new()` in a static, which fails with E0015.
patterns: [global-mutex, static-mut, lazy-global, static-vs-const, context-object]
fingerprint:
  words: 1464
  ends: dbf33473 840cbe1c
  sample: 0008773f 002e3095 005edb27 00841b37 01169b14 01416432 01452505 015e8500 01666fca 0169fec6 0173b4f5 01c72557
  answers: b70ad825@126 68c97f13@162 e0d5f841@186 119fa538@207 cdbeea05@227 0b353f65@248 8dcacf9a@270 a3dc359d@293
    ae264599@320 a2040297@871 4320997c@1025 bb3a3e17@1034 939557ad@1069 dc01c654@1110 85df56e7@1196 d56f3b60@1384
    4d7216d5@1418

title: "A value set at run time and shared by all instances"
problem: >-
  Every value of a struct needs the same parameters, which come from user input at start-up and never change. C++
  would use static members, which Rust structs do not have.
answer: >-
  Put the parameters in their own struct, and give each value a reference or an `Arc` to it. Different sets can then
  coexist, which parallel tests need. If there is truly one set for the process, keep it in a module-level `static` of
  type `OnceLock` and set it at start-up.
outdated:
  - >-
    A mutable global needs no `unsafe`, contrary to the first reply. Use `OnceLock` for a value that is set once, and a
    `Mutex` or an atomic for one that changes.
  - >-
    `OnceLock` and `LazyLock` in the standard library replace `once_cell` and `lazy_static`, so Rust now has a built-in
    type for set-once globals. `Mutex::new` is `const` and needs no lazy wrapper.
  - >-
    The `static mut` example no longer compiles by default. Printing such a static takes a reference to it, which
    edition 2024 denies.
patterns: [set-once, context-object, global-mutex, static-mut]
fingerprint:
  words: 1676
  ends: e6844c25 48a944a0
  sample: 000c4848 001bcb40 00286e5b 00447fd6 004980bf 00a7d5f1 01080da8 01a10366 01b4ac79 0202adeb 022612ba 026bac14
  answers: e759ced7@276 55293903@316 1abf7142@373 4d6fff64@390 d9578db1@446 ac1ba9ce@471 0604f908@569 3f730f01@593
    20e5b5b3@645 2ebc22ae@668 6b78effe@681 cc007495@797 34a2425e@1238 9d564f7e@1595 6cc7965b@1614

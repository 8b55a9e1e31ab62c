title: "A fixed lookup table at compile time, in Zig and in Rust"
problem: >-
  The author wants Zig's counterpart of a Rust `lazy_static` map. Creating an ordinary hash map at compile time and
  inserting into it crashes.
answer: >-
  In Zig, use `std.StaticStringMap` with `initComptime` for a fixed set of string keys; it cannot grow later. The Rust
  example is different in kind, because it builds its map at run time, on first use. In Rust, use a `match` or a
  sorted static slice for a true compile-time table, and `LazyLock` for a `HashMap`.
outdated:
  - >-
    Zig has renamed `ComptimeStringMap` to `StaticStringMap`, and the entries are now passed to `initComptime`.
  - >-
    On the Rust side, `std::sync::LazyLock` replaces the `lazy_static` crate.
patterns: [const-lookup-table, lazy-global]
fingerprint:
  words: 163
  ends: 042d97ab 84da79fa
  sample: 02094727 0291a1ef 03d86c08 042d97ab 04588d54 04e9f71c 05032ebc 072d904a 0755af5c 092e23d6 099343e2 09b71ad0
  answers: 2f6b309b@125

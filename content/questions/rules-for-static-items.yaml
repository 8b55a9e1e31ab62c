title: "The rules for `static` items, and how `const` differs"
problem: >-
  A reference page on what a `static` is, what may initialise it, and how to have a global that changes.
answer: >-
  Use `const` for a plain value, which is copied into each place that uses it, and `static` when there must be one
  instance at one address. A `static` needs a constant initialiser and a `Sync` type, and it is never dropped. To
  change one, give it an atomic or a lock, with `LazyLock` for run-time set-up, rather than using `static mut`.
outdated:
  - >-
    Raw pointers are not required to use a `static mut`. Reading or assigning an integer, `+=` included, takes no
    reference and compiles inside `unsafe`.
  - >-
    `static_mut_refs` is a lint that edition 2024 denies by default, not a hard error. Where a pointer is needed, `&raw
    mut` now replaces the `addr_of_mut!` macro.
patterns: [static-vs-const, static-mut, global-mutex, lazy-global]
fingerprint:
  words: 762
  ends: 9c5ce4ad 8e352e7d
  sample: 015b1dcd 01640409 01a65813 01ca9a5a 01f62b4e 01ffd3a1 0264f7cf 027526f1 0326b87e 0337406a 03ce0625 041ea7f9
  answers: ""

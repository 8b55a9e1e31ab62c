title: "What C++'s thread-safe local statics can and cannot do"
problem: >-
  C++ initialises a function's local static exactly once, even when threads race to it. The author asks whether that
  hidden lock can be used to build other primitives, such as a mutex.
answer: >-
  It cannot serve as a general lock, because each static synchronises only once, at its initialisation. It replaces
  `std::call_once` only where a single place does the set-up. Rust statics have constant initialisers and no hidden
  lock; put a `LazyLock` or a `OnceLock` in a function's `static` for the same effect, or use `Once` for set-up with
  no value.
patterns: [set-once, lazy-global]
fingerprint:
  words: 375
  ends: 65204196 34479d14
  sample: 0040c51d 01f041b8 020181c1 02c2c5dc 031db67b 034b9914 0362bcc2 03934528 061dd323 0629cd82 06375919 06b2524f
  answers: 86238a62@258

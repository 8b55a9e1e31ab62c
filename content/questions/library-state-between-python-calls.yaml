title: "Keeping a library's state between calls from Python"
problem: >-
  A Rust library loaded by Python needs a large amount of mutable state that lasts across calls. It has no `main` to
  own that state, so a global looks like the only choice.
answer: >-
  Put the state in a struct, and give the caller a handle to it that each call takes. With PyO3 that is a
  `#[pyclass]`; over a C interface it is a pointer from `Box::into_raw`, with a matching function to free it. Callers
  can then keep several independent instances and decide when each ends. Keep globals for things like caches that do
  not change results.
outdated:
  - >-
    Where a global is the right choice, `LazyLock` and `OnceLock` in the standard library replace `lazy_static`.
patterns: [context-object, opaque-handle, global-mutex]
fingerprint:
  words: 603
  ends: 7af5db39 f9d94905
  sample: 01064519 01185e02 0180759d 01d47e2d 02fe94ea 0326939f 032b89ee 0376eb05 03a75ec1 049428a5 064863fe 0733c162
  answers: c301d262@163 c91545bd@350

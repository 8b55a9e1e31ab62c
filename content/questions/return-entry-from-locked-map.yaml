title: "Returning an entry from a global map behind a `Mutex`"
problem: >-
  A lookup function locks a global map of sessions and tries to return a mutable reference to one of them. The
  reference cannot outlive the lock guard.
answer: >-
  Store each entry as `Arc<Mutex<V>>` and return a clone of the `Arc`, so that callers lock one entry and not the
  whole map. A plain reference would let another thread change or remove the entry after the map is unlocked. For
  short edits, it is simpler to accept a closure and run it while you hold the guard.
outdated:
  - >-
    `lazy_static` is no longer needed. Declare the global as a `LazyLock<Mutex<HashMap<K, V>>>` from the standard
    library.
patterns: [per-entry-lock, global-mutex]
fingerprint:
  words: 364
  ends: 921698e6 203478b8
  sample: 010bb6c1 01661d6a 01d4011e 0552f5f5 05b17569 063cac1e 06f7cb09 0723b1f6 09c1df75 09ee08b9 0cf05398 0d92761e
  answers: 550d4804@187

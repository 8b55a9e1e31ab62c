names: [globalThis, window, global variable, global state]
words: application registry cache mutable anywhere shared module level top let variable state single instance store pool
errors:
  - all:
      - cannot borrow immutable static item|dereference of `(std::sync::)?(LazyLock|Lazy)<
    why: A global changes only through a lock
  - all:
      - shared static variables must have a type that implements `Sync`
    why: Every thread can reach a `static`, so a changing one needs a lock

title: "Starting a new batch while holding a write lock"
problem: >-
  A loop fills a vector through an `RwLock` write guard and should start afresh whenever it is full. Replacing the
  lock and its guard inside the loop does not compile.
answer: >-
  Keep the lock and replace what is inside it: `mem::take(&mut *guard)` returns the full vector and leaves an empty
  one. If you do not need the old items, `clear()` keeps the allocation too. The lock itself cannot be replaced while
  a guard borrows it.
patterns: [take-and-replace, guard-scope]
fingerprint:
  words: 278
  ends: 78183d08 6aebc24c
  sample: 00576502 00a18db2 02e29652 02f0ce12 0457520c 045f6be7 050a599b 0529df98 05e483fb 0787610f 07eab157 08d39b36
  answers: 405d597f@192

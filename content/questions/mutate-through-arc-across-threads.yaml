title: "Calling a `&mut self` method on a value inside an `Arc`"
problem: >-
  Several threads hold clones of an `Arc` and try to update the statistics inside it. The compiler refuses the mutable
  borrow with E0596.
answer: >-
  `Arc` shares ownership but gives only shared access, so use `Arc<Mutex<T>>` and lock for each update, or an atomic
  for a lone counter. Join the threads before you read the total. Often it is better to share nothing: let each thread
  return its own result, and combine them after joining.
outdated:
  - >-
    The first example in the answer never joins its threads, so `main` can end before they run. `thread::scope` joins
    them for you and needs no `Arc`.
patterns: [arc-mutex, join-results]
fingerprint:
  words: 537
  ends: 32922ee9 8e341814
  sample: 00918819 00ba3766 00e805f4 0118ea6b 01391b66 01600973 0218b9d1 0245e607 038fd8af 042ad804 0437868f 047f284d
  answers: adbca917@128

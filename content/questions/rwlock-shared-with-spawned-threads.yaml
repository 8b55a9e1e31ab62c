title: "An `Arc<RwLock<_>>` around a borrow cannot go to a spawned thread"
problem: >-
  A function wraps a `&mut` parameter in `Arc<RwLock<_>>` and shares it with spawned threads. The lifetimes do not
  work out, and the author wants to avoid scoped threads.
answer: >-
  Let the lock own the data: take the value itself, or an `Arc<RwLock<T>>`, as the parameter. Wrapping a reference
  does not extend its lifetime, and a spawned thread may outlive the caller. If the data has to stay borrowed, use
  `thread::scope`, where the lock needs no `Arc`.
outdated:
  - >-
    The scoped threads that the question avoids were an early API that has been removed. Today's `std::thread::scope` is
    stable and safe, and it accepts a lock around borrowed data.
patterns: [shared-read-only, arc-mutex, static-bound, scoped-threads]
fingerprint:
  words: 316
  ends: 683cbeb6 03a36d5a
  sample: 01548b7c 02ee4187 034074a8 03a36d5a 03eefe9a 042e2486 053da5b1 061983ab 0638d390 065c15cf 0973a2c0 09fefcc7
  answers: c2d4b16c@152

title: "Running a thread for each item of a borrowed `Vec`"
problem: >-
  A `&self` method starts a thread for each element of a vector, and every thread reads a shared map. Nothing is
  mutated and all threads are joined, yet the compiler reports lifetime errors.
answer: >-
  Start the threads inside `thread::scope`, where they can borrow both the items and the map, and add up what their
  handles return. `thread::spawn` requires `'static` because the compiler cannot tell that you will join. If the
  threads must outlive the call, share the data through `Arc`; reading needs no lock.
outdated:
  - >-
    Threads can now borrow. `std::thread::scope`, stable since Rust 1.63, makes the cloning, the `Arc`s and the `RwLock`
    unnecessary here.
  - >-
    The last answer blames `iter()` for the `'static` requirement. It comes from `thread::spawn`.
patterns: [scoped-threads, shared-read-only, static-bound, join-results]
fingerprint:
  words: 978
  ends: 78183d08 0064cbc1
  sample: 0015d011 003a0008 0060a1d9 0064cbc1 00d14e2d 01369578 0151f50e 015c1f33 01d0d63c 023a9fa3 02517172 02853ac9
  answers: 12686c49@434 c8db61f0@856

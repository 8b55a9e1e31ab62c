title: "`tokio::spawn` refuses a future that borrows a local"
problem: >-
  Three Tokio tasks call an async method on a struct that borrows a local variable. The compiler says that the local
  must be borrowed for `'static`.
answer: >-
  A spawned task may outlive its caller, so it must own what it uses: clone an `Arc` for each task and move it into an
  `async move` block. Await the handles, or collect them in a `JoinSet`. If you only need the futures to run
  concurrently, skip `spawn` and use `tokio::join!`, which lets them borrow locals.
outdated:
  - >-
    The answer never awaits the tasks that it spawns. When `main` returns, the runtime shuts down, and they may never
    run.
  - >-
    The `'static` bound comes from `spawn`, not from thread safety in general. Threads can borrow locals inside
    `std::thread::scope`, and futures can borrow them when passed to `join!` without being spawned.
patterns: [spawn-owned-task, static-bound, join-futures]
fingerprint:
  words: 298
  ends: 2c5f30c6 6d3334bb
  sample: 0305b6fb 0394fc0e 0548d9e1 059b3d1e 0604448e 07b8cf64 080491fb 08204d44 09739e78 0a531e21 0ebdd87c 0f5a8ccf
  answers: 7327afe6@132

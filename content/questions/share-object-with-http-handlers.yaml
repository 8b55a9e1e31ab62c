title: "Sharing one object with HTTP handlers that must be `'static`"
problem: >-
  A thread-safe object outlives the web server that uses it, but the framework's handlers may not borrow it. The
  author wants to avoid both a global and the cost of `Arc`.
answer: >-
  Put the object in an `Arc` and move a clone into each handler. The count changes only when a handle is cloned or
  dropped, so reading through it costs the same as through a `Box`. If the object lasts as long as the process,
  `Box::leak` gives a `&'static` reference safely, with no counting.
outdated:
  - >-
    Do not transmute the reference to `'static`. If any handler thread outlives the object, for example during a panic
    or shutdown, it reads freed memory; `Arc` and `Box::leak` are safe.
  - >-
    Thread-local storage does not share an object: a value set on one thread is not seen by handlers on another. The
    `'static` bound is also no quirk of one framework, but usual wherever handlers run on spawned threads or tasks.
patterns: [static-bound, shared-read-only, clone-into-closure]
fingerprint:
  words: 663
  ends: 028069c4 254ab581
  sample: 01395ced 01648f2d 01b304e5 026ee465 028069c4 02c76de1 04b94b6a 04bfade4 05003f69 06535c59 067ad683 06cac5e7
  answers: 33bef32d@347

title: "Reaching `self` from a `'static` Windows event handler"
problem: >-
  A view registers pointer event handlers through the `windows` crate, and they need the view's fields. The handlers
  must be `'static`, so they cannot capture a borrowed `self`.
answer: >-
  Move the fields that the handlers need into a state struct behind `Arc<Mutex<_>>`, and `move` a clone of the `Arc`
  into each handler. A closure that owns its captures meets the `'static` bound. `Rc<RefCell<_>>` does the same job
  only where the API does not also ask for `Send`.
outdated:
  - >-
    A `'static` bound does not call for a global. It rules out short-lived borrows, and any owned value that holds none,
    such as a cloned `Arc`, meets it.
  - >-
    The compiler no longer emits E0759. Borrowed data that escapes a method is now usually reported as E0521.
patterns: [shared-callback-state, clone-into-closure, static-bound, arc-mutex]
fingerprint:
  words: 661
  ends: 4dfd4ae0 d9513c61
  sample: 001e64da 00b6e79f 0149efd9 0186e339 02582435 02b3f578 02f74a01 02f7a9bf 04570304 049b7994 04b62e51 04e13d53
  answers: 5b294872@389 7a4f5d7e@621

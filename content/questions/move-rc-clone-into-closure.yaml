title: "A boxed closure borrows an `Rc` that is still needed later"
problem: >-
  A closure stored as `Box<dyn Fn()>` changes a value in an `Rc<RefCell<_>>`, and the caller reads that value
  afterwards. The compiler says that the `Rc` does not live long enough.
answer: >-
  Clone the `Rc` and `move` the clone into the closure. Without `move` the closure only borrows the local handle, and
  `Box<dyn Fn()>` implies a `'static` bound. Both handles point to the same value, so the caller sees the change.
patterns: [clone-into-closure, stored-closure, rc-refcell]
fingerprint:
  words: 351
  ends: 6b4cdac3 7d278530
  sample: 0013a1d6 001e1ad7 002eddb2 00c143ac 0164cb0c 01a7ee70 01fb144b 0317ae32 035a6efc 035ee4d5 036653bd 0470f936
  answers: 274cb7d4@240

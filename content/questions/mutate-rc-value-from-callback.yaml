title: "`Rc::get_mut` returns `None` inside a callback"
problem: >-
  A value in an `Rc` is shared between its creator and a callback that holds a `Weak`. The callback upgrades and calls
  `Rc::get_mut`, which never succeeds.
answer: >-
  Use `Rc<RefCell<T>>`, and call `borrow_mut()` after upgrading. `Rc` shares ownership but not the right to mutate,
  and `get_mut` succeeds only when no other `Rc` or `Weak` points to the value. For one small `Copy` field, a `Cell`
  is enough.
outdated:
  - >-
    Trait object types need `dyn`, as in `Box<dyn FnMut(u32)>`.
  - >-
    The example for threads uses `Rc<Mutex<_>>`, which cannot be sent to another thread; it needs `Arc`. Its `try_lock`
    also silently skips the update when the lock is busy.
patterns: [rc-refcell, shared-callback-state, weak-back-reference]
fingerprint:
  words: 494
  ends: 483977df 48e4ee22
  sample: 0045851e 0076a07e 00b45b21 00b9a46a 01d62722 0253539a 02f4fbf7 02f5bdac 0397908c 04c41234 06737a0f 06e9481d
  answers: be778d44@269

title: "Changing a struct from a GTK click handler"
problem: >-
  A button's click handler sets a field on a local struct. The compiler says that the struct does not live long enough
  and cannot be changed from an `Fn` closure.
answer: >-
  Keep the state in `Rc<RefCell<_>>`, and `move` a clone of the `Rc` into each handler. The `Rc` satisfies the
  `'static` bound, and the `RefCell` allows changes from an `Fn` closure. For a flag or a number, `Rc<Cell<_>>` is
  simpler and cannot panic.
outdated:
  - >-
    The answer's outer closure, passed to `connect_activate`, needs `move` as well. It too must be `'static`, but it
    borrows the `Rc` from `main` and fails with E0373.
patterns: [shared-callback-state, rc-refcell, clone-into-closure, closure-traits]
fingerprint:
  words: 386
  ends: 14d86e7e 36d2c8ad
  sample: 00417bb1 020995ff 02d99b38 02dd051e 0398e53c 0474dd45 05ec2eac 06684126 0a701bbb 0b174b56 0b3af4e6 0b8c357c
  answers: fb4837ce@133

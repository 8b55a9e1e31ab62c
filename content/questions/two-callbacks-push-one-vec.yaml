title: "Two callbacks that both push to the same `Vec`"
problem: >-
  Two closures registered with a Lua interpreter each push to one local vector. Both are alive at once, so the second
  mutable borrow fails with E0499.
answer: >-
  Put the vector in a `RefCell`, let both closures capture a shared reference to it, and call `borrow_mut()` only for
  the push. If the API wants `'static` closures, move a clone of an `Rc<RefCell<_>>` into each. A channel with one
  sender for each callback works too.
patterns: [shared-callback-state, rc-refcell]
fingerprint:
  words: 258
  ends: ddb8b7a5 1ff0cbb2
  sample: 02330ef1 06baec2e 091288a1 0a1b3719 0a88c8d5 0abc977d 0ba53c9c 0c89d114 0ca4aecd 0d9dbed3 0e3caa5f 10acb641
  answers: ""

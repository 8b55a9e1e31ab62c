title: "Choosing between `Box`, a reference and `Rc`"
problem: >-
  Several references to a `Box` and several clones of an `Rc` seem to do the same thing. The author asks how they
  differ and which to prefer.
answer: >-
  A `Box` has one owner, and references to it cannot outlive that owner; each clone of an `Rc` is an owner, and the
  value lives until the last one is dropped. Prefer a plain value or a `Box`, and lend it out. Use `Rc` when no single
  owner outlives the rest, or `Arc` across threads, and add a cell or a lock if the shared value must change.
outdated:
  - >-
    A `&Box<T>` can cross threads, contrary to the second answer. It is `Send` whenever `T` is `Sync`, and
    `thread::scope` lets a thread borrow it.
patterns: [box-rc-arc]
fingerprint:
  words: 426
  ends: 3eaa5bf0 3f94a8a9
  sample: 00481bbe 00aff22c 010f9fd9 01b709a0 02413b8b 02f1d7c2 03283c08 03fc6e23 04491e51 051b54f4 0542b2f0 05fd3df1
  answers: 74a51ba4@63 0769ca19@168

title: "A `RefCell` borrow held over `.await` panics another callback"
problem: >-
  Two browser callbacks share an `Rc<RefCell<_>>`. One keeps a mutable borrow while it awaits slow work, and the other
  panics when it runs in the meantime.
answer: >-
  Never hold a `RefCell` borrow across `.await`, because other callbacks run while the task is suspended. Copy out
  what the slow work needs, await it, and then borrow again briefly to store the result. If readers must wait for the
  whole operation, use an async mutex or a channel rather than retrying on a timer.
patterns: [borrow-across-await, shared-callback-state, rc-refcell]
fingerprint:
  words: 684
  ends: 50ca6499 5374a824
  sample: 00fcdd58 012bf412 02342eef 02d75237 02f293e2 02fa795e 03906bec 04b52018 05dabe2f 0649d829 0654e684 06b3e8b8
  answers: de17fdcc@464

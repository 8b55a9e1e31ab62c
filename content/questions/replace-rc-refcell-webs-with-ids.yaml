title: "Untangling an application full of `Vec<Rc<RefCell<_>>>`"
problem: >-
  In a growing music notation program, many structs hold lists of shared, mutable items, and the boilerplate keeps
  spreading. The author considers ids into a global map instead.
answer: >-
  Let one struct own the items in a `Vec` or a map, store typed ids everywhere else, and pass that owner to the
  functions that need it. Ids remove the reference counts and the run-time borrow checks, while a global would bring
  back a lock and hide who changes what. Where only a small `Copy` field of a shared item changes, put that one field
  in a `Cell`.
outdated:
  - >-
    A global map can be both static and mutable, with no `unsafe`: put it behind a `Mutex`. `static mut`, which one
    reply mentions, is not needed.
  - >-
    `LazyLock`, `OnceLock` and `OnceCell` are now in the standard library, so the `once_cell` crate is not needed.
patterns: [arena-indices, context-object, cell-fields, rc-refcell]
fingerprint:
  words: 1683
  ends: 2623cab8 73b626fe
  sample: 0005691f 00197284 00216082 0029a2af 00392cb1 0066c73f 00834919 00c5a371 00fdf104 013f1c35 01604f2a 0167fd61
  answers: f7475255@243 a9134f1c@298 5b3f0dd7@636 34d76683@763 9fbfb824@857 93e9bf3f@914 c7449b6f@1144 e7e1eb03@1271
    caff7d36@1530 8bc5a7e5@1623

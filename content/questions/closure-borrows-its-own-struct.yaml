title: "A stored closure that reads another field of its own struct"
problem: >-
  A constructor stores a boxed closure that borrows a sibling field, and the struct then cannot be returned. The
  author also wonders how a `move` closure can still be `Fn`.
answer: >-
  A struct cannot hold a borrow of its own field and still be moved, so give the closure its own handle: put the data
  in an `Rc` or `Arc` and `move` a clone in. If you control the closure's signature, passing the data as an argument
  is simpler still. `move` decides only how values are captured; what the body does with them decides between `Fn`,
  `FnMut` and `FnOnce`.
patterns: [self-referential-struct, closure-traits, clone-into-closure, stored-closure]
fingerprint:
  words: 2039
  ends: 6be87fa6 6737435f
  sample: 00417d28 004e5874 00b7f800 00ccd23f 0115e38b 011f5ea0 012a2842 016e52c1 01d9a1eb 01f1f535 0202c546 02054410
  answers: 08df452c@401 43a38a24@442 b24cf0df@455 02724dcf@482 2b4e44de@518 1d12e6d2@676 54b03010@884 fdb38bdb@1020
    d62499b9@1205 3a6ed5c5@1247 7231df80@1395 1c5e742d@1871 70a4e0e8@1945

title: "Different behaviour for each value of one struct, without `Box`"
problem: >-
  Millions of values have the same fields and differ only in what one method does. The author wants them in one `Vec`
  with no enum and no heap allocation for each.
answer: >-
  Store a function pointer in the struct, and add a method that calls it as `(self.field)(self)`. A `fn` field is one
  pointer wide, allocates nothing, and accepts plain functions and closures that capture nothing. If the behaviours
  form a small fixed set, an enum is simpler; if they capture data, use `Box<dyn Fn>`.
outdated:
  - >-
    The `Fn` trait does not itself imply a box or dynamic dispatch; only `dyn Fn` needs a pointer and an indirect call.
    A generic `F: Fn` is stored inline and called directly, though each closure then gives the struct a different type.
patterns: [function-pointer-field, trait-objects]
fingerprint:
  words: 535
  ends: 6f9da1e3 3d8c06af
  sample: 006941a5 01149605 017ca931 01959ba3 0276592c 02ad582c 02d0ef3c 04267237 04994c47 049c5cd1 05999d68 067149af
  answers: c9965efd@237

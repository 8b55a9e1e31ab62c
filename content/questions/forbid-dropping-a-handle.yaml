title: "Making it an error to drop a handle without returning it"
problem: >-
  A handle must go back to its source to be cleaned up. The author wants the compiler to refuse any code that simply
  drops it.
answer: >-
  Rust's type system cannot forbid a drop, so where you can, let the handle's `Drop` do the clean-up. Otherwise lend the
  handle to a closure and reclaim it afterwards, so that callers never own it. `#[must_use]` warns when it is ignored
  outright, and a `Drop` that panics catches the remaining cases at run time.
patterns: [drop-guard]
fingerprint:
  words: 240
  ends: 3c0a062b 76cc6214
  sample: 00b6ffb9 00c2bc0f 019c9bd3 03715bfd 04bfeceb 0505c143 06cbdb5f 071601f9 07e3c8df 0a21ab13 0b421b46 0bf01867
  answers: 31e65a5f@99

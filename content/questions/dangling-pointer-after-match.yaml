title: "A raw pointer into a `Vec` dangles after a `match`"
problem: >-
  A `match` on a `Result<Vec<f64>, _>` yields a raw pointer to the first element. Reading through that pointer
  afterwards gives garbage.
answer: >-
  Match on `&result`, or use `as_ref()`, so that the vector stays where it is. Matching by value moves it into the arm
  and frees it at the arm's end, and a raw pointer keeps nothing alive. Take the pointer with `as_ptr()`, and keep the
  vector alive and unchanged while it is in use.
patterns: [raw-pointer-lifetime, option-as-ref]
fingerprint:
  words: 383
  ends: fee9ea35 7577f38f
  sample: 005e0839 01317593 01e7e8cb 027e1ce7 0471c599 049633da 053a6400 06e9494a 08c24973 08c8607f 08d6fae1 093a0feb
  answers: a33cada1@126

title: "Passing a method as a callback without naming its receiver type"
problem: >-
  A function takes a method pointer and the receiver to call it on. The receiver's type is written into the signature,
  so a second struct cannot use the same function.
answer: >-
  Accept a closure, such as `impl FnOnce(i32)`, and drop the receiver parameter. Each caller passes `|value|
  self.method(value)`, which captures its own receiver. Ask for `FnMut` if the callback runs more than once.
patterns: [method-as-callback, closure-traits]
fingerprint:
  words: 576
  ends: f1d5aa8b 027c1094
  sample: 0004a43e 016780d6 02730457 027c1094 02c2d3c4 0397343f 042627ea 04569589 045740ab 04f1ff6c 05300498 0634a054
  answers: 07e7804a@381

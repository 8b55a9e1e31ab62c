title: "Getting data from a procedural macro into a run-time global"
problem: >-
  A procedural macro gathers values in a static vector while it expands, but that vector is empty when the program
  runs. The author tries to generate code that fills it again.
answer: >-
  A macro runs inside the compiler, so its statics never reach the program; only the tokens that it emits do. Emit the
  values with the repetition `#(#items),*` in `quote!`, ideally as a static slice. If the list must change at run
  time, use a `static` holding a `Mutex<Vec<_>>`, not `static mut`.
outdated:
  - >-
    The repetition in the question and the first answer has its comma in the wrong place. The separator goes before the
    star, as in `#(#items),*`, and a `Vec` can be repeated without calling `iter()`.
  - >-
    `lazy_static` is not needed: `Mutex::new(Vec::new())` is a constant expression. Edition 2024 also denies references
    to a `static mut` by default, which includes calling `Vec` methods on one.
patterns: [derive-macro, global-mutex, static-mut]
fingerprint:
  words: 286
  ends: 38a965f4 d962c045
  sample: 004d3b3a 017d8d07 01d58135 02a3bee5 02eb0591 04101194 0559a2d5 0695c424 069b0a25 07612745 079c8686 07ae43a1
  answers: 4d6b4640@119 d0dd82cf@148

title: "`?` on a parser error that borrows the input"
problem: >-
  A `nom` parser runs on a local buffer, and its error is passed up with `?`. The compiler then requires the buffer to
  be borrowed for `'static`.
answer: >-
  The error holds a slice of the input, so turn it into an owned error with `map_err` before you use `?`. Otherwise it
  would leave the function while still pointing into the buffer. Keep what the caller needs, such as a message or a
  byte offset.
outdated:
  - >-
    The `failure` crate is deprecated. Use `Box<dyn Error>`, `anyhow` or your own error enum; the error must still own
    its data.
patterns: [return-owned, result-propagation, static-bound]
fingerprint:
  words: 510
  ends: 7cd55ad4 b8eb8278
  sample: 0002a106 000302cb 00c6937f 01944f2a 022ee050 02e783fa 033f97f2 038e66d4 03bd2460 05009b0b 05c81c52 06092305
  answers: 601696a3@212 35574972@402

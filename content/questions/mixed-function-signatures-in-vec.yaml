title: "Functions with different signatures in one `Vec`"
problem: >-
  Three functions with different parameters and return types are put in one vector. The compiler reports mismatched
  types.
answer: >-
  A `Vec` holds one type, so wrap the functions in an enum with a variant for each signature, and `match` to call
  them. If the arguments are known up front, wrap each call in a closure and store them all as `Box<dyn Fn()>`. A
  tuple is enough for a fixed group that you never loop over.
patterns: [enum-dispatch, stored-closure]
fingerprint:
  words: 242
  ends: 6a313852 84aad5d8
  sample: 01053803 0429fedb 04f3c63c 069f801c 072815a3 07307178 07eaa2c8 084db01c 0a4c8ec9 0bb775cf 0bbf2cb1 0c4f52eb
  answers: 260c2da4@98

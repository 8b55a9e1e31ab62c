title: "Why `x.add(x.add(1))` borrows `x` twice"
problem: >-
  The result of one `&mut self` call is passed straight to another call on the same value. It fails with E0499,
  although the inner call returns a plain integer.
answer: >-
  Put the inner result in a local, and then make the outer call. The receiver is borrowed before the arguments are
  evaluated, and during that time they may read it but not borrow it mutably. That is why `v.push(v.len())` compiles
  and this does not. If the method changes nothing, have it take `&self`.
patterns: [split-borrows, builder]
fingerprint:
  words: 503
  ends: b3d1ecf6 ea2d73c4
  sample: 01475323 0171c451 036e99d6 047cb19e 0495a923 05411f07 05e4497b 05ebc8d5 05fd8fc6 068dff29 06b65128 095f9901
  answers: 8b700131@206 6d686026@332

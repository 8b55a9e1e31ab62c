title: "Getting a caller's value into a trait impl"
problem: >-
  An optimiser takes any type that implements its fitness trait, and the impl needs a value that the user passes in.
  An `impl` written inside a function cannot capture that function's arguments.
answer: >-
  Define a struct that holds both your data and the caller's value, and implement the required trait for that struct.
  Only closures capture their surroundings; an `impl` or a nested `fn` sees just its parameters, `self` included.
  Build the wrapper inside your function, and users never see it.
outdated:
  - >-
    The answer's code is a sketch that does not compile. Among other things, its struct update syntax moves a `String`
    out from behind `&self`; clone or borrow that field.
patterns: [adapter-wrapper]
fingerprint:
  words: 481
  ends: c66ab332 20789f2c
  sample: 004c0fda 01502535 015aa721 0271657b 0284412e 02a0c4af 042f79c8 0440f78d 047b0ea6 0491222f 04bc5066 055a6bcf
  answers: 30bcbe58@351

title: "A derive that turns variants into structs stops at named fields"
problem: >-
  A derive macro emits one struct for each variant of an enum. Unit and tuple variants work, but the output breaks off
  at the first variant with named fields.
answer: >-
  Emit the closing semicolon only for unit and tuple structs; a struct with braces takes none, and a stray one makes
  the output invalid. Match on `syn::Fields` and use a separate template for `Fields::Named`.
outdated:
  - >-
    `gen` is a reserved word in edition 2024, so the macro's variable of that name no longer compiles. Rename it, or
    write `r#gen`.
patterns: [derive-macro]
fingerprint:
  words: 332
  ends: a24f6e77 522439e8
  sample: 009cf1d7 0241c479 033c4e0d 03fa3cc7 0419a951 043f70cc 04b5fb8b 07242a76 072b5cc5 07e86e4a 09324fb9 0a0a61ca
  answers: 8e0fcd68@256

title: "Keeping different closures in one `HashMap`"
problem: >-
  A struct holds a map whose values have a generic closure type `F`. The constructor cannot infer `F`, and once it
  can, inserting a second closure is a type mismatch.
answer: >-
  Store `Box<dyn Fn() -> T>` and remove `F` from the struct: every closure has its own type, and a type parameter
  stands for just one. Make the insert method generic, with `impl Fn() -> T + 'static`, and box the closure there. The
  `'static` bound means only that the closure holds no short-lived borrows.
outdated:
  - >-
    Trait object types need `dyn`. `Box<Fn() -> T>` is refused with E0782; write `Box<dyn Fn() -> T>`.
patterns: [stored-closure, trait-objects, static-bound]
fingerprint:
  words: 676
  ends: 8eb5a60a a2111a46
  sample: 000a2bf7 00682866 007efabb 00d6779b 0139a17f 0244769d 0400ee1f 041e3581 048d46db 0500540d 0547d998 0607047e
  answers: fb240d26@148

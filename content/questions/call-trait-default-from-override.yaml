title: "Calling a trait's default method from the override"
problem: >-
  An impl overrides a provided trait method and wants to run the default body too, as `super.method()` would. Calling
  `Trait::method(self)` runs the override again and overflows the stack.
answer: >-
  Rust has no `super`: an override replaces the default body for that type. Move the shared body into a free function,
  and call it from both the default and the override. Give its type parameter a `?Sized` bound so that the default
  method can pass it `self`.
outdated:
  - >-
    Specialization is still unstable, `partial impl` does not exist, and no `super` call has been added.
  - >-
    The helper function as shown makes the default method fail with E0277, because `Self` in a trait may be unsized. Its
    type parameter needs `?Sized`.
patterns: [call-default-from-override, trait-default-methods]
fingerprint:
  words: 233
  ends: 106f3593 82184d62
  sample: 02415e46 0365756f 03f00a56 0622c76c 07d14590 08019ce1 09030835 09c9ceb6 0a6c8bdd 0ae7a341 0c325191 0dca6d7b
  answers: 106f3593@0

title: "Adding fields to a struct from another crate"
problem: >-
  A JavaScript developer wants `class B extends A` for structs: a new type with every field of a struct from another
  crate, plus some of its own.
answer: >-
  Structs cannot extend each other, so hold the foreign struct in a field and forward the methods you need, or expose
  it through an accessor or `AsRef`. Put behaviour that both types share in a trait of your own, which you may
  implement for the foreign type too. Avoid `Deref` for this: it forwards method calls, but gives no overriding and
  does not satisfy trait bounds.
outdated:
  - >-
    The macro in the last answer does not accept its own example. Its pattern demands a `derive` attribute, which the
    example leaves out, and the example misspells `struct`.
patterns: [composition-delegation, deref-inheritance, generic-base-struct, macro-generated-impls]
fingerprint:
  words: 977
  ends: 8d2a8c1f c5c21017
  sample: 0026a10b 009b363e 00b7200e 011b0798 019c246d 01b32589 02b52a01 03575b63 035fceb4 0362136a 03ac5744 03c3e03b
  answers: 65443f71@204 a2dfc67b@512 fae7bf9a@646 bf2eb731@836 332b847b@912

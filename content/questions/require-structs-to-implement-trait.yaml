title: "Making the build fail when a struct lacks a trait"
problem: >-
  Each variant of an enum wraps a different struct, and all of those structs should implement one trait. Their
  constructors differ, so no single generic constructor can enforce it.
answer: >-
  Implement the trait for the enum with a `match` that forwards to each variant, and a missing impl becomes a compile
  error. To state the rule on its own, write an empty `const fn check<T: Trait>() {}` and then `const _: () =
  check::<YourType>();` for each type. This costs nothing at run time.
outdated:
  - >-
    No unit test is needed for this. A check in a `const` item fails every build, while a test is compiled only with the
    tests.
patterns: [assert-trait-impl, generic-bounds, enum-dispatch]
fingerprint:
  words: 563
  ends: 980b7219 c5c46ef2
  sample: 004382d4 005b4815 00bc38ba 00bcf3dd 02243e24 02eb8741 03af40fb 048a03f1 04977402 04bbe31e 05589fba 05743289
  answers: ec963896@313 9d81fc6b@369

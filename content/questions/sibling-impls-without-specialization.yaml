title: "Overlapping blanket impls for sibling kinds of widget"
problem: >-
  Several kinds of UI element should share one default event handler, and each kind should be able to override it.
  Blanket impls chosen by trait bounds conflict as soon as one type could meet the bounds of two of them.
answer: >-
  Stable Rust refuses overlapping impls, so make the choice explicit: give the trait a provided method and override it
  for each concrete type, or select the behaviour with a marker or wrapper type. If the handler varies from value to
  value, store it in a field or a table of functions. Even on nightly, two impls may overlap only when one is strictly
  more specific, and neither of two sibling kinds is.
outdated:
  - >-
    Specialization is still unstable in Rust 1.95: `default fn` is refused with E0658, so the replies that chain helper
    traits need a nightly compiler. The table of handlers at the end of the thread works on stable.
patterns: [specialization-workarounds, blanket-impl]
fingerprint:
  words: 1173
  ends: 1b107117 96dc3f2c
  sample: 00127203 001959c1 00241f92 00563b39 0070e04c 007b7968 00e315e5 00f68127 01213cfa 01507f44 0173e079 018ac769
  answers: 4bf0042b@104 bbea5195@159 126023ab@214 f56999aa@295 9fb1627f@367 4c1cb336@386 b5ad8538@640 f6283135@791 2ef7889c@1040

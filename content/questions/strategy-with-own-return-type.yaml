title: "A strategy trait where each strategy has its own result type"
problem: >-
  A context struct is generic over a strategy, and each strategy returns a different type. With a type parameter on
  the trait, the context's method has no obvious way to name that result.
answer: >-
  Give the trait an associated type, `type Output`, and return `S::Output` from the context's method. An associated
  type fits when each implementation fixes the type. Keep a type parameter on the trait only if one strategy must be
  implemented for several result types.
outdated:
  - >-
    The second answer's `impl` gives `Context` two type arguments, but the question's struct takes one, so it fails with
    E0107.
patterns: [associated-types, generic-bounds]
fingerprint:
  words: 425
  ends: 9535b75a 863adeb5
  sample: 0108638f 02116fb7 023783fb 023b053b 0266d8a3 02b235e9 02e5e9c4 033ac445 034efff6 04939916 0869adbd 08e73984
  answers: d6367602@175 bd88cdea@379

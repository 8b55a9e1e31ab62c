title: "One trait method body for every type that can be parsed"
problem: >-
  Several impls of a trait have the same body, which parses a string into `Self`. Moving that body into the trait as a
  default fails, because nothing says that `Self` is sized or can be parsed.
answer: >-
  State what the body needs, `Self: FromStr`, as a supertrait or in a `where` clause on the method, and each type can
  opt in with an empty impl. Use a blanket `impl<T: FromStr>` if every such type should get the method and none needs
  its own version. A small macro suits a fixed list of types. Unwrapping the parse result also needs the error type to
  be `Debug`.
outdated:
  - >-
    Contrary to the answer's closing comparison, a `where` clause on one method does not restrict who may implement the
    trait. Other types can still implement it; they only cannot call that method.
patterns: [trait-default-methods, blanket-impl, macro-generated-impls]
fingerprint:
  words: 699
  ends: e5ee3b2f ac430d23
  sample: 0042b37a 02bfbd12 03430a76 04b064be 04b291a8 04b9a133 04c483ec 05003368 05013b96 0557403c 061212ca 06811610
  answers: 6b35c163@178

names: [toString, parse]
words: convert between types number string struct another implicit automatic turn map
errors:
  - all:
      - 'the trait bound `[^`]*: (Try)?(From|Into)<|you can convert an? `|: FromStr`'
    why: The types need a conversion, and Rust makes none by itself

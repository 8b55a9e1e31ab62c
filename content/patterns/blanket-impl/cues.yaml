words: every all any anything types automatically free already implements once family
errors:
  - all:
      - ^E0210
    why: An impl for every `T` has to be of your own trait

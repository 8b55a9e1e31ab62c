words: extra additional context argument signature fit bridge expects library api incompatible format print display
errors:
  - all:
      - ^E0117
    why: A wrapper of your own can implement another crate's trait

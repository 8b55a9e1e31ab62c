names: [prototype]
words: existing builtin standard std foreign another someone external crate library add helper method third party own string vec iterator patch
errors:
  - all:
      - ^E0(116|390)
    why: Methods can be added to another crate's type only through a trait
  - all:
      - ^E0117
    why: Either the trait or the type has to be your own

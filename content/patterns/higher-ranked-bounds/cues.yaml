words: any every all lifetimes callback closure reference argument general deserialize
errors:
  - all:
      - not general enough|one type is more general
    why: The bound has to hold for every lifetime
  - all:
      - ^E0597
      - borrowed for `'(?!static|\d)\w+`
      - \bFn(Mut|Once)?\(|Deserialize<
    why: The caller chose the lifetime, but the value is local to the function

names: [Readonly<T>]
words: afterwards temporarily mutable immutable longer later final done finished built read only prevent changes
errors:
  - all:
      - ^E0(596|594)
      - not declared as mutable
      - consider changing this to be mutable\n(?:.*\n)?.*let mut (?!\w+ = (move )?\|)
    why: A binding is immutable unless it says `mut`

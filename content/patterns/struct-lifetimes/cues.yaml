names: ["&'a T", <'a>, lifetime, lifetimes, lifetime annotation]
words: apostrophe tick elision annotate specifier hold store reference field struct borrowed parser syntax mean explain
errors:
  - all:
      - ^E0106
      - struct |enum |does not say whether
    why: A reference in a field or a result needs a lifetime that says what it borrows from

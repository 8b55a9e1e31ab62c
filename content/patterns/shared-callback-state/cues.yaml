names: [onClick, useState]
words: button click gui ui events listeners handlers closures both same variable state update modify widget
errors:
  - all:
      - ^E0(499|502|501|524|506)
      - due to use .*in closure
    why: Two closures, or a closure and its caller, borrow the same variable

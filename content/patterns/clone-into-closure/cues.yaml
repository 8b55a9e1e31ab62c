names: [move, move closure]
words: outlive capture afterwards took moved still need copy handle each loop
errors:
  - all:
      - value moved into closure here
    why: A `move` closure took the value, so give it a clone
  - all:
      - '^E0373: closure may outlive'
    why: The closure borrows a local variable, and may outlive it

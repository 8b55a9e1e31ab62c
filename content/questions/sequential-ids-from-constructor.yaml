title: "Giving each new record the next id, starting from 1"
problem: >-
  A constructor should give the first value it makes the id 1, the next 2, and so on. That needs a number that
  survives between calls.
answer: >-
  For ids that are unique across the process, call `fetch_add` on a `static` atomic that starts at 1. For ids that
  tests can predict, keep the counter in a factory struct and create values through a `&mut self` method. Avoid
  `static mut`, and use 64 bits if the counter could wrap around.
outdated:
  - >-
    In this copy, both increments in the second answer have lost the `+` of `+=`. As shown, they set the counter to 1 on
    every call.
  - >-
    The factory's derived default starts at 0, not 1, and cloning the factory would hand out the same ids twice.
  - >-
    In edition 2024, using a `static mut` in the body of an `unsafe fn` draws a warning unless it is inside an `unsafe`
    block.
patterns: [atomic-counter, context-object, static-mut]
fingerprint:
  words: 655
  ends: 3c0a062b 2dad7c53
  sample: 005b9b95 0372ef9d 03a58408 04fb9f89 053074e5 05540a0d 05a35f41 062edb00 06419bb4 0674e296 06df5535 0776b319
  answers: 07aac74a@134 b163b3cf@288

title: "Filling a `Vec` whose items depend on the ones after them"
problem: >-
  Each element is computed from the one that follows it, so the code pushes them in reverse order and then reverses
  the vector. The author wants to do it in one pass.
answer: >-
  Build the values with `iter().rev()` and `scan` or `push`, then call `reverse()`, which works in place and is
  usually cheap. If a profile shows that the second pass matters, use `VecDeque::push_front`, or fill an existing
  vector through `iter_mut().rev()`. None of these needs `unsafe`.
outdated:
  - >-
    The `unsafe` version calls `get_unchecked` on a vector whose length is still zero. That is undefined behaviour, and
    a debug build now aborts on it.
  - >-
    It also sets the length to the capacity, which may be larger than the number of elements written.
patterns: [iterator-pipelines]
fingerprint:
  words: 498
  ends: 1f874ae8 dabd4beb
  sample: 00cc4b7c 00d2bc49 0246d4d3 02f67fec 03ab7d20 03bc4395 0456cdd1 0466e99a 04950804 0546ca5b 05cd507d 064cabb2
  answers: 89036dc6@108 e9d44ad0@200

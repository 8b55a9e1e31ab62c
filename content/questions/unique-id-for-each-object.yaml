title: "A unique id for each object, without a static class member"
problem: >-
  In C++, a static member hands each new object the next id. The author wants the same in safe Rust, without passing a
  counter to every place that creates one.
answer: >-
  Declare a `static` atomic integer and call `fetch_add(1, Ordering::Relaxed)` in the constructor. Each call gets a
  different number on any thread, with no `unsafe`, and uniqueness needs no stronger ordering. A thread-local `Cell`
  also works, but its ids are unique only within one thread.
patterns: [atomic-counter, thread-local]
fingerprint:
  words: 347
  ends: a80d0bfb 38353e19
  sample: 00534b96 023507dc 027331c2 02952359 02c75132 03668b74 047e2956 04d40467 04e4c659 053e44ce 0545ecac 05b6da77
  answers: 6a0cd1fc@131 7d18549c@209

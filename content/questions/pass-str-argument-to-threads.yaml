title: "Using a `&str` parameter in spawned threads"
problem: >-
  A function takes a string slice and starts threads that print it. The closures are refused, even with `move`,
  because the slice may not live as long as the threads.
answer: >-
  If the function can wait for the threads, use `thread::scope` and borrow the slice as it is. Otherwise give each
  thread its own `String`, or a clone of an `Arc<str>`. `move` copies only the reference, and asking for `&'static
  str` limits callers to literals and other text that is never freed.
outdated:
  - >-
    There is now a third option: `std::thread::scope` lets the threads borrow the argument.
  - >-
    The answer's example passes a `String` where a `&str` is expected, so it does not compile. It also never joins its
    threads, which may not get to print.
patterns: [static-bound, clone-into-closure, scoped-threads]
fingerprint:
  words: 378
  ends: 80a1fd89 db9922a4
  sample: 006cfbc4 00c0a95b 02fa48b8 031b5133 04723fda 05490bde 0562bafa 0588e961 06340172 06e6d78f 0898509d 0b04b586
  answers: f27a21fb@219

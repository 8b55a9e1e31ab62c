title: "A read-only map of files embedded by a build script"
problem: >-
  A build script generates a list of file names and contents. The program should look them up by name in a map that
  nothing can change.
answer: >-
  Keep the generated slice, and collect it into a `static` of type `LazyLock<HashMap<_, _>>`, which gives out only
  shared references. A filled `HashMap` cannot be a constant, because it allocates. To avoid all run-time set-up, have
  the script emit a `match`, or a sorted slice for binary search.
outdated:
  - >-
    `std::sync::LazyLock` replaces `lazy_static`, with no dependency and no macro.
patterns: [lazy-global, const-lookup-table]
fingerprint:
  words: 273
  ends: 1197a294 22b4ac48
  sample: 007ae89c 01872ce6 02440438 0285bfc6 065d1952 06750102 06cd6137 07ad4746 07cb51b6 08a6ca04 091c3559 09299a84
  answers: fbbb29e9@181

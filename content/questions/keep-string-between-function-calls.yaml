title: "Keeping a string between calls, like a C static local"
problem: >-
  A function that runs periodically has to remember and update some strings from one call to the next. A global
  `Mutex` works, but seems heavy beside a `static` local in C.
answer: >-
  Put the strings in a struct with private fields, make the function a `&mut self` method, and let the code that calls
  it own the value. That needs no lock, and each test can have its own state. If the state must be static, declare one
  `static` `Mutex` around that struct inside the function; an uncontended lock is cheap.
outdated:
  - >-
    `lazy_static` is no longer needed for a non-empty starting value. Use `LazyLock<Mutex<String>>` from the standard
    library.
patterns: [context-object, global-mutex, thread-local]
fingerprint:
  words: 1892
  ends: 675d780c 89ea8523
  sample: 00043246 00240dd8 003f993b 00727723 0083d680 008f0409 009b3274 00b0c808 0122afb1 016b0f0c 01810fcf 0193f185
  answers: 07024ec3@161 fc881696@186 182a97d5@203 dcd288c1@314 e24a844a@326 990ac831@363 d48fb09f@400 9e64d91c@454
    aa05ebf2@470 20d213db@534 8284b776@624 20238e5f@720 1b31dc5b@788 2f606795@896 76b81e19@1147 982116ed@1344
    dd6fe72a@1714 8a073845@1748

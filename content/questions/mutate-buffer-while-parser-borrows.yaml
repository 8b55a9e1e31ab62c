title: "Changing a buffer while a parser holds a reference to it"
problem: >-
  A parser struct keeps a shared reference to a `String`. The program appends to the string and then uses the parser
  again, which the borrow checker refuses.
answer: >-
  Finish with the parser before you change the buffer, or have it store a position and receive the text on each call.
  Appending may reallocate, which would leave any slice of the text dangling. If both really need long-lived access,
  share the buffer as `Rc<RefCell<String>>`, or `Arc<RwLock<String>>` across threads.
outdated:
  - >-
    The raw pointer version is unsound. The pointer comes from a shared reference, and reading through it after the
    string has been changed breaks the aliasing rules, even if the output looks right.
  - >-
    The extra block around the parser is no longer needed. A borrow ends at its last use, unless the value that holds it
    has a destructor.
patterns: [rc-refcell, split-borrows, shared-read-only]
fingerprint:
  words: 552
  ends: cfbd3ef1 9e543bf3
  sample: 01063da5 01310200 01ea3d59 0244032c 0249978f 037280d9 03c6c06b 03c9777a 04a80bbc 0515575c 05be5a73 06efb617
  answers: 1249fd91@82 1507a60b@312 b93405e4@420

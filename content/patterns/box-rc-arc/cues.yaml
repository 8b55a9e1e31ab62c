names: [smart pointer, garbage collector]
words: heap recursive ownership choose difference pointer owners multiple share allocate tree reference semantics
errors:
  - all:
      - ^E0072
    why: A recursive type needs a pointer such as `Box`
  - all:
      - '`(std::rc::)?Rc<[^`]*` cannot be sent'
    why: '`Rc` stays on one thread, and `Arc` is the one that can cross'

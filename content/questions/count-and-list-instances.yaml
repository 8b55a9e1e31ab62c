title: "Counting a type's instances and keeping a list of them"
problem: >-
  The author wants a type to count how many values of it have been made and to remember them for later, as static
  members of a class would.
answer: >-
  Count with a `static` atomic that the constructor increments. For the list, prefer one owner, such as a registry
  struct with a `Vec` that creates the values and hands out ids. If it must be global, return `Arc`s from the
  constructor and record them in a `Mutex<Vec<Weak<T>>>`, removing dead entries now and then.
outdated:
  - >-
    A static may now hold a type with a destructor, such as `Vec`. That destructor never runs.
  - >-
    `ATOMIC_USIZE_INIT` is deprecated; write `AtomicUsize::new(0)`.
  - >-
    `lazy_static` is not needed, because `Mutex::new(Vec::new())` can initialise a `static` directly.
patterns: [atomic-counter, global-mutex, weak-back-reference, context-object]
fingerprint:
  words: 803
  ends: d19fe005 57388bda
  sample: 00a65a15 00b75099 00bb8f3e 00eaf5d0 012af714 013baea4 01730987 0181419c 02378347 02cf3895 02e5ef6f 02f4dddc
  answers: 6e35b331@191

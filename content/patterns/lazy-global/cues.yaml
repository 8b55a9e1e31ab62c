names: [getInstance, top-level const]
words: regex first access once startup constant table hashmap string runtime computed initialize non const expensive
errors:
  - all:
      - ^E0015
      - in statics
    why: A `static` cannot run this code at compile time, but can on first use
  - all:
      - instance has previously been poisoned
    why: The global's initialiser panicked on an earlier use

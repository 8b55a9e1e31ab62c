names: [as any, type cast]
words: concrete underlying actual real original recover narrow runtime check test which type back cast arbitrary dynamic
errors:
  - all:
      - 'non-primitive cast: `[^`]*dyn |no (field|method named) .*`[^`]*\bdyn (?!Fn)'
    why: A trait object hides its concrete type until you downcast it

names: [fn pointer, fn()]
words: function field member behaviour per instance swap assign plain table allocation strategy
errors:
  - all:
      - field, not a method
    why: A function in a field is called as `(value.field)(..)`
  - all:
      - expected fn pointer, found (closure|fn item)|different fn items
    why: A `fn` pointer can hold only a function that captures nothing

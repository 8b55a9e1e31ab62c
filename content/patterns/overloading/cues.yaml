names: [variadic, ...rest, arguments]
words: signature arity omit skip same name default value argument optional different types accept either varying
errors:
  - all:
      - ^E0(428|592|201)
    why: Two functions cannot share a name, whatever their parameters
  - all:
      - ^E0061
      - '`Option<|takes \d+ arguments'
    why: Rust has no optional parameters

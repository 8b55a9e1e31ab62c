names: ['*mut T']
words: writes fills uninitialized struct output buffer pointer error code call library binding
errors:
  - all:
      - ^E0381
      - '&(raw )?mut |unsafe'
    why: A value that C fills in starts as `MaybeUninit`

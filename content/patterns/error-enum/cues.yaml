names: [custom error, error class, Error.cause]
words: kinds several different errors io parse custom own type combine unify wrap context cause distinguish
errors:
  - all:
      - "`\\?` couldn't convert the error"
    why: "`?` needs a `From` conversion into the function's error type"

names: ['?', try, catch, throw new Error]
words: bubble propagate caller rethrow handle fail recover panic crash early return question mark
errors:
  - all:
      - '`\?` operator can only be used in|called `Result::unwrap\(\)`|(found|enum|type) `Result<|unused `Result`'
    why: A `Result` has to be handled, or passed up with `?`

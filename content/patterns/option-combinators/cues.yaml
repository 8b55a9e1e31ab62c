names: [if let, Some, '||']
words: fallback default missing maybe nested chain safely empty exists early return present
errors:
  - all:
      - called `Option::unwrap\(\)`|(found|type|enum) `Option<|not `Option`s
      - ^(panic|E0308|E0609|E0599|E0277|E0369)
    why: The value is an `Option`, and may be `None`

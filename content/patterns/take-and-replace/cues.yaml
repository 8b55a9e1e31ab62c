words: extract pull move out swap exchange place ownership behind leave empty reset old value field self transition
errors:
  - all:
      - ^E0507
      - behind a mutable reference
    why: A value cannot leave a `&mut` unless another takes its place

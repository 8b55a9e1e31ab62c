words: local temporary return reference created built dropped dangling outlive function scope long enough
errors:
  - all:
      - ^E0515
      - owned by the current function
    why: The result points into a value that the function drops
  - all:
      - ^E0106
      - there is no value for it to be borrowed from
    why: The function has nothing to borrow its result from

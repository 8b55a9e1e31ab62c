words: special case particular specific exception overlap conflict fallback behaviour override generic certain depending
errors:
  - all:
      - ^E0119
    why: Two impls cover the same type, and neither may win

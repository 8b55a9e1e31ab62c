words: key individual granular whole map value reference guard contention fine grained concurrent
errors:
  - all:
      - ^E0(515|716|597)
      - \.(lock|read|write)\(\)
    why: A reference into locked data cannot outlive the guard

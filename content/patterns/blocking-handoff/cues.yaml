names: [readFileSync, event loop]
words: cpu heavy synchronous sync stall starve freeze executor runtime long computation offload blocking
errors:
  - all:
      - '^panic: Cannot (start|block|drop) (a runtime|the current thread)'
    why: Blocking work was done on a thread of the async runtime

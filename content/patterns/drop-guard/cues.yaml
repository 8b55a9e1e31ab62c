words: leave exit end scope automatically resource close release always finish unsubscribe rollback restore forget temporary file connection ignored
errors:
  - all:
      - ^E0040
    why: Rust calls `drop` itself when the value goes out of scope

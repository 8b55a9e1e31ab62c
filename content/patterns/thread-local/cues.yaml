words: each per separate own copy single threaded module level top let variable wasm lock
errors:
  - all:
      - LocalKey<|Thread Local Storage
    why: A thread-local value is reached only inside `with` and its kin

words: capture difference once twice which bound kind choose accept parameter modify variable consume
errors:
  - all:
      - captured variable in an? `Fn(Mut)?` closure|^E0525|closure cannot be invoked more than once
    why: What the closure does with its captures decides which `Fn` trait it has

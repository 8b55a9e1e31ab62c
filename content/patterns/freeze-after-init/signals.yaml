strong:
  phrases: [temporary mutability, immutable after, make variable immutable, mutable to immutable, rebind,
    remove mutability, discard mut, freeze]
  code:
    let_declaration: '^let (\w+) = \1;'
medium:
  phrases: [shadow, no longer mutable, only during initialization, make it immutable, read only after,
    separate initialization, block expression]
  code:
    let_declaration: '^let \w+ = \{ let mut (\w+)\b.*; \1 \};'
weak:
  phrases: [immutable, mutability, initialization, let mut]

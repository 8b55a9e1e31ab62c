names: [super(), override]
words: original parent overridden extend default version recursion base wrap augment before after add behaviour infinite
errors:
  - all:
      - cannot return without recursing|found module `super`|leading `super`
    why: Rust has no `super` for methods, and an override that calls its own name calls itself

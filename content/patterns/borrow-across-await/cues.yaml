words: holding while awaiting send lock guard async deadlock
errors:
  - all:
      - (Guard|Ref|RefMut)<.*(not `Send`|cannot be sent)|not implemented for `[^`]*Guard<
      - await
    why: A guard is still held at an `.await`

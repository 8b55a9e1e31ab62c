strong:
  phrases: [use of moved value, borrow of moved value, unnecessary clone, avoid clone, too many clones,
    redundant_clone, clone everywhere, use after move, without clone]
medium:
  phrases: [E0382, value used here after move, value borrowed here after move, moved value, move semantics,
    does not implement copy trait, pass by reference, consider cloning, borrow instead, previous iteration of loop,
    deep copy]
weak:
  phrases: [clone, ownership, moved, copy, borrow checker, by value]
  code:
    arguments: '^\(\w+\.clone\(\)\)$'

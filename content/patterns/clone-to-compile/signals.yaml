strong:
  phrases: [unnecessary clone, avoid clone, too many clones, redundant_clone, clone everywhere, use after move,
    without clone]
medium:
  phrases: [E0382, moved value, move semantics, pass by reference, consider cloning, borrow instead,
    previous iteration of loop, deep copy]
weak:
  phrases: [value used here after move, value borrowed here after move, does not implement copy trait, clone,
    ownership, moved, copy, borrow checker, by value]
  code:
    arguments: '^\(\w+\.clone\(\)\)$'

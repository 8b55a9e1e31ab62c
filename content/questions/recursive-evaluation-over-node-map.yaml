title: "Recursing over nodes in a map while changing them"
problem: >-
  Each node in a map lists the keys of its inputs, and a `&mut self` method evaluates them recursively. Passing the
  map along while one of its nodes is borrowed fails with E0499.
answer: >-
  Make the recursion a function that takes the map and a node id, not a method on a borrowed node. Copy out the ids you
  need, recurse, and borrow the node again only to store its result. Keeping results in a separate map lets the graph
  stay behind `&` and caches each node's value. `split_at_mut` also works, but only if the nodes are in one `Vec` and
  each comes after all of its inputs.
patterns: [split-borrows, arena-indices, per-entry-lock]
fingerprint:
  words: 827
  ends: e6e037a7 8e60374a
  sample: 009bfdfb 009c8bea 010541e6 010cc39f 01624568 019b808e 01ba9bcd 01f3dcfc 023b0c4f 0317d12f 034c02ee 03eec6dc
  answers: 8a0289d8@279

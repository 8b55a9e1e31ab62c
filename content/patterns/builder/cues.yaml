names: [options object]
words: many lots optional settings options parameters arguments chain setter step configure complex gradually long named
errors:
  - all:
      - ^E0716
      - ::(new|builder|default)\(.*\)\s*\.(?!lock|unwrap|expect|as_|borrow|trim)\w+\(|Builder
    why: A chain of `&mut self` calls borrows a builder that nothing keeps

names: [borrow checker]
words: two elements fields simultaneously helper twice same time parts different separate whole self method
errors:
  - all:
      - ^E0(499|502)
      - cannot borrow `\*?self[`.]
    why: A method borrows all of `self`, while a part of it is still borrowed
  - all:
      - ^E0(499|502)
      - split_at_mut|&mut [\w.]+\[.*[\s\S]*&(mut )?[\w.]+\[
    why: Indexing borrows the whole collection, not one element

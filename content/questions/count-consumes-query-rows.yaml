title: "Counting query rows uses up the iterator"
problem: >-
  The code counts the rows of a `rusqlite` query to check that there are some, then loops over them. The loop fails
  with E0382, although the count seems to be taken through a reference.
answer: >-
  `count()` consumes the iterator, and in `&rows.count()` the `&` applies to the result. Call `next()` and treat
  `None` as not found, or collect into a `Vec` if you need both the length and the rows. For a single row, `query_row`
  does this for you.
outdated:
  - >-
    The answer's snippet does not compile as written. The iterator must be declared `mut`, and `next()` yields a
    `Result` holding the whole record, not the id.
patterns: [iterator-consumption]
fingerprint:
  words: 352
  ends: 885d1f4d f94e3cc2
  sample: 01458e48 01b04797 0203a98b 02c39d31 02d80dfd 02d83327 03220e72 037d2291 04cd2bb3 05c5d01a 0656367c 07b5fd25
  answers: 7636262f@273

names: [iter(), into_iter(), iter_mut()]
words: consumed exhausted gone twice reuse lookahead advance again second empty moved loop rewind difference
errors:
  - all:
      - ^E0(382|507)
      - implicit call to `\.into_iter\(\)`|Iterator::|into_iter` takes|`(std::\w+::)?(Iter|IntoIter|Chars|Lines|Split\w*|Map|Filter|Range)<
    why: A loop or an adapter used up the collection or its iterator
  - all:
      - ^E0(594|596)
      - this iterator yields `&` references
    why: '`iter` lends each item read-only, and `iter_mut` lends it to be changed'

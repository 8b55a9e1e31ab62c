strong:
  phrases: [iterator is consumed, iterator by value, ownership of iterator, consumes iterator, iterate twice, by_ref,
    peekable, iter and into_iter, reuse iterator, iterator twice, implicit call to into_iter, iterators are lazy]
medium:
  phrases: [into_iter, iter_mut, intoiterator, call next, next method, is not iterator, exhausted, peek, rows,
    first element, consume, iterate over]
  code:
    field_expression: '\.(peekable|peek|by_ref|next|nth)$'
weak:
  phrases: [iterator, for loop, iter, next, query, E0382]
  code:
    field_expression: '\.(into_iter|iter_mut)$'

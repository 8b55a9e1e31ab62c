strong:
  phrases: [iterator adapter, iterator adaptor, iterator chain, functional style, filter_map, flat_map,
    map and collect, list comprehension, using iterators, use iterators]
medium:
  phrases: [fold, scan, collect, zip, enumerate, rev, reverse, fill vector, populate vector, build vector, single pass,
    fromiterator, cumulative, take_while, index loop, initialize vector]
  code:
    field_expression: '\.(scan|fold|rev|zip|filter_map|flat_map|windows|take_while|filter)$'
weak:
  phrases: [iterator, map, filter, vector, sum, for loop, windows, chunks]
  code:
    field_expression: '\.collect$'

strong:
  phrases: [while iterating, during iteration, retain, retain_mut, iterator invalidation, extract_if, drain_filter,
    while looping]
  code:
    field_expression: '\.(retain|retain_mut|extract_if|drain_filter)$'
medium:
  phrases: [drain, remove elements, remove items, swap_remove, inside loop, modify collection, modify vector,
    concurrent modification, collect first]
  code:
    for_expression: '^for [^{]* in &?(mut )?([\w.]+?)(\.iter\w*\(\)[^{]*)? \{.*[ (]\2\.(push|remove|insert)\('
weak:
  phrases: [remove, loop, E0502, iterating, push]

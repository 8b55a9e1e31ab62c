strong:
  phrases: [mem replace, mem take, mem swap, option take, take_mut, replace_with, temporarily move out,
    swap in new value]
  code:
    scoped_identifier: '\bmem::(take|replace|swap)$'
medium:
  phrases: [move out of borrowed content, behind mutable reference, move out of field, take ownership of field,
    placeholder, dummy value, temporary value, swap, take method, filler, move out of self]
  code:
    call_expression: '\.take\(\)$'
weak:
  phrases: [E0507, replace, cannot move out, take, mutable reference]

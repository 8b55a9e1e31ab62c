strong:
  phrases: [split_at_mut, split borrow, disjoint fields, partial borrow, get_disjoint_mut, two mutable references,
    disjoint borrow, two phase borrow, borrow splitting]
  code:
    field_expression: '\.(split_at_mut|split_first_mut|split_last_mut|get_disjoint_mut|get_many_mut)$'
medium:
  phrases: [as mutable more than once, also borrowed as immutable, also borrowed as mutable, E0499, E0502,
    borrow whole, borrows all of self, different fields, separate fields, two elements, non lexical lifetimes, nll,
    multiple mutable, entire struct, extra scope]
weak:
  phrases: [borrow checker, mutable borrow, immutable borrow, at same time, destructure, temporary variable]

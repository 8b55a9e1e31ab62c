strong:
  phrases: [enum dispatch, enum_dispatch, use enum, vector of enums, tagged union, sum type, closed set,
    discriminated union, wrap in enum, using enum]
medium:
  phrases: [enum variant, heterogeneous, different types in vector, homogeneous, algebraic data type, enum instead,
    with enum, match on enum, mixed types, same type]
  code:
    enum_item: '\{ ?[A-Z]\w* ?[({].*[A-Z]\w* ?[({]'
    struct_item: '\bkind: [A-Z]'
weak:
  phrases: [enum, variant, different types, pattern matching, polymorphism, hierarchy]
  code:
    match_block: '[A-Z]\w*::[A-Z]\w* ?[({][^=]*=>.*[A-Z]\w*::[A-Z]\w* ?[({][^=]*=>'

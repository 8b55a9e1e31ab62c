strong:
  phrases: [trait bound, generic function, where clause, function generic, make it generic]
medium:
  phrases: [generic over, num_traits, type parameter, generic type, monomorphization, E0369, impl trait,
    any type that implements, numeric types, constrain, generic parameter, restricting type parameter]
  code:
    function_item: '^(pub )?fn \w+ ?<[A-Z]\w* ?: ?(?!Fn|''static)[A-Z]'
weak:
  phrases: [generic, bound, constraint, static dispatch, template, E0277]
  code:
    where_predicate: '^[A-Z]\w* ?: ?(?!Fn|for)[A-Z]'

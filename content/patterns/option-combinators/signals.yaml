strong:
  phrases: [and_then, unwrap_or_else, optional chaining, let else, map_or, nested option, null coalescing, option map,
    unwrap_or_default, nested match]
medium:
  phrases: [unwrap_or, combinator, or_else, is none, is_some, if let some, null check, transpose, nested if let, ok_or]
  code:
    field_expression: '\.(map_or\w*|unwrap_or\w*|or_else|is_some_and|transpose)$'
    let_declaration: '^let Some\(.*\belse\b'
weak:
  phrases: [option, none, "null", default value, flatten, optional]

strong:
  phrases: [function pointer, fn pointer, function in struct field, field not method, call function stored]
  code:
    field_declaration: '^(pub )?\w+ ?: ?(Option<)?(unsafe )?fn ?\('
medium:
  phrases: [fn item, fn field, non capturing, function as field, store function, different behavior,
    different behaviour, E0615]
  code:
    call_expression: '^\([\w.\[\]()]+\.\w+\) ?\('
weak:
  phrases: [function type, callback, field]

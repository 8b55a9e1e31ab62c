strong:
  phrases: [default trait, struct update syntax, implement default, derive default, default values for fields,
    default field values, default constructor]
medium:
  phrases: [constructor, new function, fn new, initialize struct, default value, E0063, new method,
    associated function, missing field, default default]
  code:
    base_field_initializer: '.'
weak:
  phrases: [instantiate, return type, return self, initialize]
  code:
    impl_item: '^impl(<[^{]*>)? Default for'
    function_item: '^(pub )?fn new\('

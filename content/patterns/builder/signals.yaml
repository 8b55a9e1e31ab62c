strong:
  phrases: [builder pattern, derive_builder, typed builder, fluent interface, consuming builder]
medium:
  phrases: [builder, method chaining, chain methods, chained calls, fluent, many optional fields, build method]
  code:
    struct_item: '^(pub )?struct \w*Builder\b'
    function_item: '^(pub )?fn \w+\((&mut|mut) self, [^{]*-> (&mut )?Self\b'
weak:
  phrases: [optional fields, setter, chaining]
  code:
    function_item: '^(pub )?fn build\('

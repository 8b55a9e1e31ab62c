strong:
  phrases: [procedural macro, proc macro, proc_macro, derive macro, custom derive, attribute macro, proc_macro_derive]
  code:
    attribute_item: 'proc_macro'
medium:
  phrases: [tokenstream, syn, "quote!", cargo expand, deriveinput, iterate over fields, field names]
  code:
    macro_invocation: '^(quote|parse_macro_input)!'
weak:
  phrases: [derive, reflection, code generation, annotation]

strong:
  phrases: [macro_rules, declarative macro, macro to generate, macro to implement, use macro, write macro]
  code:
    macro_definition: '\b(impl|struct)\b'
medium:
  phrases: [with macro, using macro, boilerplate, repeated impl, macro can, macro by example]
  code:
    macro_definition: '.'
weak:
  phrases: [macro, repetition, repetitive, copy paste]

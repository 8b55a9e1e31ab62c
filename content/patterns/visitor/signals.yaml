strong:
  phrases: [visitor, visitor pattern, double dispatch, multiple dispatch]
  code:
    trait_item: '^(pub )?trait \w*Visit'
medium:
  phrases: [visit method, accept method, expression problem]
  code:
    function_item: '^(pub )?fn (accept|visit_?\w*)\b'
weak:
  phrases: [traverse, syntax tree, concrete type]

strong:
  phrases: [generic base, generic parent, base generic]
medium:
  phrases: [child data, extra data, generic struct, generic over data, common fields, type parameter for data,
    variant data]
  code:
    impl_item: '^impl [A-Z]\w*<[A-Z][a-z]\w+> ?\{'
weak:
  phrases: [base struct, inheritance, subclass, type alias, shared fields]
  code:
    struct_item: '^(pub )?struct \w+<([A-Z])\b[^{]*\{[^}]*,[^}]*\b\w*(data|extra|kind|ext|specific): \2\b'

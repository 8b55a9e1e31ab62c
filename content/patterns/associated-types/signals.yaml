strong:
  phrases: [associated type, E0191, E0220]
  code:
    associated_type: '.'
medium:
  phrases: [strategy pattern, output type, implementation determines type, generic associated, E0207,
    different return types, unconstrained type parameter]
weak:
  phrases: [generic parameter, return type, strategy, type parameter]
  code:
    scoped_type_identifier: '^[A-Z]::[A-Z]'

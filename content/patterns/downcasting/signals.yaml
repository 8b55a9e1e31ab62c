strong:
  phrases: [downcast, downcast_ref, downcast_mut, as_any, dyn any, any trait, typeid, instanceof, dynamic_cast]
  code:
    field_expression: '\.(downcast\w*|as_any\w*)$'
medium:
  phrases: [concrete type back, cast trait object, dynamic value, dynamically typed, dynamic type, type at runtime,
    original type, type erasure, upcast]
  code:
    dynamic_type: '\bAny\b'
weak:
  phrases: [concrete type, cast, reflection, type id]

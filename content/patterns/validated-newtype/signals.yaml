strong:
  phrases: [newtype pattern, "parse don't validate", smart constructor, refinement type, branded type, validated type]
medium:
  phrases: [newtype, validate, validation, invariant, only valid, wrapper class, wrapper type, type safety,
    repr transparent, zero cost, restrict range, tuple struct]
  code:
    struct_item: '^(pub )?struct \w*(Valid|Checked|Verified|NonEmpty)'
weak:
  phrases: [valid, wrapper, wrapping, type alias, invalid, guarantee]
  code:
    struct_item: '^pub struct \w+\((String|[uif]\d+|usize)\);'

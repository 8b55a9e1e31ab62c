strong:
  phrases: [specialization, min_specialization, overlapping impl, conflicting implementations, E0119,
    overlapping implementations]
medium:
  phrases: [specialize, negative trait bound, more specific impl, autoref, marker trait, negative impl,
    mutually exclusive traits]
  code:
    inner_attribute_item: 'specialization'
    function_item: '^default fn'
weak:
  phrases: [overlap, marker type, conflict, nightly]

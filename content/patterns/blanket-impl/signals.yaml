strong:
  phrases: [blanket impl, blanket implementation, for all types that implement, for every type that implements,
    for any type that implements, implement trait for trait]
  code:
    impl_item: '^impl ?<([A-Z]\w*)\b[^{]*> [\w:]+(<[^{]*>)? for &?\1\b'
medium:
  phrases: [blanket, all types implementing, automatically implement, implement for all, generic implementation]
weak:
  phrases: [conflicting implementations, coherence, E0210]

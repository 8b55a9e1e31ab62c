strong:
  phrases: [as_ref, as_deref, option as_ref, as_mut, ref keyword, unwrap consumes]
medium:
  phrases: [cannot move out of borrowed content, behind shared reference, option by value, reference to option,
    borrow contents of option, inside option, partially moved, ref mut, borrow this field in pattern, option unwrap,
    without moving, E0507]
  code:
    call_expression: '\.as_(ref|mut|deref|deref_mut)\(\) ?\.(unwrap|map|expect|and_then)\w*\([^()]*\)$'
    ref_pattern: '.'
weak:
  phrases: [option, unwrap, cannot move out, if let, match]

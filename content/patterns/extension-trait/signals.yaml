strong:
  phrases: [extension trait, orphan rule, extension method, add methods to, E0116, E0117, monkey patch]
  code:
    trait_item: '^(pub )?trait \w+Ext\b'
medium:
  phrases: [foreign type, external type, type from another crate, do not own, "don't own", outside of crate,
    foreign trait, defined in current crate, external crate]
weak:
  phrases: [newtype, coherence, primitive type]
  code:
    impl_item: '^impl(<[^{]*>)? \w+ for (str|String|Vec<|Option<|\[|[iuf](8|32|64))'

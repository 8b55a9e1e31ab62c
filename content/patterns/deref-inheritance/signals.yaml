strong:
  phrases: [deref polymorphism, deref inheritance, deref for inheritance, abuse deref, deref to parent, deref to base]
medium:
  phrases: [implement deref, deref and derefmut, deref or derefmut, deref coercion, emulate inheritance,
    simulate inheritance]
  code:
    impl_item: '^impl(<[^{]*>)? (\w+::)*Deref(Mut)? for'
weak:
  phrases: [deref, derefmut, inheritance, anti pattern, subclass]

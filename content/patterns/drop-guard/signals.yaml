strong:
  phrases: [raii, drop guard, drop bomb, destructor bomb, scope guard, scopeguard, must_use, linear type,
    implement drop, try finally]
medium:
  phrases: [destructor, drop trait, mem forget, manuallydrop, cleanup, clean up, defer, must be used, drop order,
    droppable, finalizer, E0040, E0509]
  code:
    impl_item: '^impl(<[^{]*>)? Drop for'
    attribute_item: 'must_use'
weak:
  phrases: [drop, goes out of scope, resource, release, leak]

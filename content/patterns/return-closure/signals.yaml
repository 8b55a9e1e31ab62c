strong:
  phrases: [return closure, return iterator, returning function, return impl fn, return impl iterator, currying,
    function that returns function]
  code:
    function_item: '^[^{]*\) ?-> ?(impl |Box<(dyn )?)(Fn(Mut|Once)? ?\(|(\w*)Iterator)'
medium:
  phrases: [impl fn, impl iterator, impl trait, opaque type, higher order function, partial application,
    return position, E0562, hidden type, E0700]
weak:
  phrases: [closure, iterator, return type, box dyn]

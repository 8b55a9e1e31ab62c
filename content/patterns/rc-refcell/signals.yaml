strong:
  phrases: [rc refcell, borrowmuterror, already borrowed, already mutably borrowed]
  code:
    generic_type: '^Rc<RefCell<'
    call_expression: '^Rc::new\( ?RefCell::new'
medium:
  phrases: [refcell, interior mutability, borrow_mut, shared mutable, shared mutability, single threaded,
    checked at runtime, rc get_mut, data in rc, multiple owners]
weak:
  phrases: [rc, run time, runtime, mutate, shared ownership, reference counted]
  code:
    field_expression: '\.borrow_mut$'

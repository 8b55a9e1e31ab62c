strong:
  phrases: [weak reference, weak pointer, reference cycle, parent pointer, back reference, circular reference,
    cyclic reference, rc weak, new_cyclic, reference to parent]
  code:
    field_declaration: '\bWeak<'
medium:
  phrases: [weak, downgrade, doubly linked, observer pattern, parent and child, strong reference, cycle, each other,
    weak_ptr]
  code:
    scoped_identifier: '^(Rc|Arc)::(downgrade|new_cyclic)$'
weak:
  phrases: [parent, child, upgrade, memory leak, tree, observer]

strong:
  phrases: [use cell, cell instead, std cell cell, cell for copy, cell vs refcell, mutable field in immutable,
    cell and refcell]
  code:
    field_declaration: ': ?(\w+::)*Cell<'
medium:
  phrases: [cell, interior mutability, single field, copy types, mutate field, without mut self, logical const,
    mutable keyword, specific properties]
weak:
  phrases: [E0594, immutable struct, shared reference, copy, get and set]
  code:
    generic_type: '^Cell<'

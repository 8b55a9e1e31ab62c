strong:
  phrases: [self referential, self referencing, self referencial, ouroboros, self_cell, owning_ref,
    reference to itself, value and reference to that value, borrows from itself, rental]
medium:
  phrases: [same struct, reference to another field, own field, reference to its own, sibling field,
    points into itself, another field]
  code:
    attribute_item: 'self_referencing'
weak:
  phrases: [E0505, E0515, E0506, dangle, moved, pin]

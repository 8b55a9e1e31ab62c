words: flag hits counter small immutable method getter single field mutate copy logically const
errors:
  - all:
      - cannot assign to `self\.[\w.]+`, which is behind a `&` reference
    why: The method has `&self`, and changes a field

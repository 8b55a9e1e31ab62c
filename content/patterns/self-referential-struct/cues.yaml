words: itself own field sibling buffer slices both owner together another same struct points borrows parsed source view
errors:
  - all:
      - ^E0505
      - returning this value requires
    why: The value is returned together with a borrow of itself
  - all:
      - ^E0515
      - ^\d+ *\| +(Ok\()?[A-Z]\w* \{
    why: The struct would hold both a value and a borrow of it

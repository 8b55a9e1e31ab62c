words: unsafe unsound dangerous undefined behaviour bad wrong safe replace warning edition
errors:
  - all:
      - mutable static
    why: The code uses a `static mut`

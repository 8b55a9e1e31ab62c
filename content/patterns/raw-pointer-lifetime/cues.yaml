words: garbage corrupted crash dangling invalid freed memory pointer string
errors:
  - all:
      - dangling pointer
    why: A raw pointer does not keep its target alive

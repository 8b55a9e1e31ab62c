words: during while loop remove add delete filter place items matching condition
errors:
  - all:
      - ^E0(499|502|506)
      - \bfor .+ in
      - \.(push|push_back|remove|insert|clear|pop|swap_remove|retain|extend)\(
    why: The loop borrows the collection that its body changes

names: [mixin]
words: provided required shared common behaviour logic code body template supertrait properties getter accessor implementors inherit reuse once abstract
errors:
  - all:
      - no field `\w+` on type `&?(mut )?Self`
    why: A trait has no fields, so a default method needs an accessor
  - all:
      - ^E0046
    why: The trait has required methods that this type does not give

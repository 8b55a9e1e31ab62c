names: [indexed access types]
words: own output result return type per implementor implementation decides chooses depends varies
errors:
  - all:
      - ^E0(191|207|220|271)
    why: The trait has a type that each implementation chooses

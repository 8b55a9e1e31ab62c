strong:
  phrases: [static mut, static_mut_refs, use of mutable static, reference to mutable static]
  code:
    static_item: '^(pub )?static mut\b'
medium:
  phrases: [mutable static, E0133, addr_of_mut, syncunsafecell, mutable global, unsafe global]
weak:
  phrases: [unsafe block, undefined behavior, data race, global variable, unsound, ub]

title: "Giving many structs the same last-updated field"
problem: >-
  Many structs each need a timestamp of their last change. The author would like to declare that field once and have
  every struct pick it up.
answer: >-
  Each struct must declare its own fields, because traits cannot hold any. Wrap the timestamp and its methods in one
  small type, and give each struct a field of that type. When every struct is tracked the same way, a generic wrapper
  that holds the timestamp beside a `T` removes even that line.
patterns: [composition-delegation, generic-base-struct]
fingerprint:
  words: 318
  ends: b9fd9065 6e83c075
  sample: 0303906c 036c6baa 03eb228c 04240f82 046b2e7c 048f50db 05dd9b82 06e2b832 078a78b4 08696286 08c5671a 09220311
  answers: 27e6c4cc@128

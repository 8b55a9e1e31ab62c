title: "Sharing a method that needs state across many structs"
problem: >-
  Many structs need the same method, and that method changes a field. A provided trait method cannot see fields, so
  the body seems to need copying into each type.
answer: >-
  Move the field and the method into one small struct, and give each type a field of that struct. If callers need a
  common interface, add a trait with one required accessor for that field and write the shared behaviour as provided
  methods. Each type then supplies only the accessor.
patterns: [composition-delegation, trait-default-methods]
fingerprint:
  words: 599
  ends: 5ec21bef a859873a
  sample: 006558df 009d8ea9 022b9b02 025a9feb 0264399f 02d73184 039f2808 048ab71b 050dd2bb 05752685 058d2df3 0592ef7b
  answers: 0fe52560@334

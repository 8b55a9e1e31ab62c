strong:
  phrases: [static and const, const and static, static vs const, const vs static, const or static, static or const,
    static item, E0015, calls in statics, calls in constants, associated const, associated constant]
medium:
  phrases: [constant expression, static field, static member, inlined, memory address, fixed address, const item,
    shared static variables must, global constant, class variable, memory location, non const fn]
weak:
  phrases: [static variable, const, constant, compile time, static keyword, global variable, const fn]
  code:
    const_item: '^(pub )?const [A-Z]'
    static_item: '^(pub )?static [A-Z_]+ ?: ?(&|[uif]\d|usize|\[)'

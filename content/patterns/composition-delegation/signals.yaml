strong:
  phrases: [composition over inheritance, use composition, struct inheritance, embed struct, favour composition,
    prefer composition, share fields, extend struct]
medium:
  phrases: [composition, delegate, delegation, common fields, same fields, same properties, base struct, base class,
    parent struct, inherit fields, shared fields, forwarding, embed, struct in field, no inheritance,
    not have inheritance, code reuse]
  code:
    struct_item: '\b(base|parent|common|inner|core|shared): [A-Z]\w*[,} ]'
weak:
  phrases: [inheritance, inherit, subclass, compose, repeating, duplication, OOP, object oriented, superclass]
  code:
    function_item: '^(pub )?fn (\w+)\([^{]*\{ self\.\w+\.\2\('

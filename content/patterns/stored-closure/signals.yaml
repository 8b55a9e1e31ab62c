strong:
  phrases: [store closure, closure in struct, boxed closure, no two closures, vector of closures, hashmap of closures,
    box dyn fn, store callback, boxing your closure, different closure]
  code:
    field_declaration: '(Box|Rc|Arc)<(dyn )?Fn(Mut|Once)? ?\('
medium:
  phrases: [closure type, own type, unique type, closure as field, closure field, list of callbacks, types of closures,
    anonymous type, unnameable, map of functions, closures in]
  code:
    struct_item: '^(pub )?struct \w+ ?<[^{]*\bFn(Mut|Once)? ?\('
    type_item: '(Box|Rc|Arc)<(dyn )?Fn(Mut|Once)? ?\('
weak:
  phrases: [closure, callback, box, trait object]

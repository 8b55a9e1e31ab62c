strong:
  phrases: [trait object, dynamic dispatch, object safe, object safety, dyn compatible, E0038,
    cannot be made into object, clone_box, vtable]
medium:
  phrases: [box dyn, late binding, virtual function, virtual method, polymorphism, heterogeneous collection, dyn trait,
    dynamic polymorphism, size cannot be known, runtime polymorphism, dyn_clone, E0782, E0746]
  code:
    dynamic_type: '^dyn (?!Fn|Any|(\w+::)*(Error|Future))'
    generic_type: '^Vec<(Box|Rc|Arc)<dyn (?!Fn|Any)'
weak:
  phrases: [dyn, interface, polymorphic, static dispatch, fat pointer, unsized, different types]

strong:
  phrases: [default method, provided method, default implementation, fields in traits, supertrait, trait fields,
    abstract class]
medium:
  phrases: [shared behavior, shared behaviour, default trait, trait inheritance, inherit methods,
    common implementation, traits cannot have fields, accessor, required method, template method, mixin,
    common behavior, common behaviour, super trait, same implementation]
  code:
    trait_item: '\bfn [^;{]*\{'
weak:
  phrases: [getter, inheritance, inherit, override, base class, same code, define trait]
  code:
    impl_item: '^impl \w+ for \w+ ?\{ ?\}$'
    trait_item: '^(pub )?trait \w+ ?: ?[A-Z]'

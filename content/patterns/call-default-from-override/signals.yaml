strong:
  phrases: [super call, call super, call default implementation, call default method, calling default,
    overridden method, call parent method, call base method, from override, overriding implementation]
medium:
  phrases: [default behaviour, default behavior, overridden, original implementation, base implementation,
    separate function]
  code:
    trait_item: '\bfn [^;{]*\{ \w+\(self[,)]'
weak:
  phrases: [super, override, free function, default implementation, default method, infinite recursion,
    overflows stack]

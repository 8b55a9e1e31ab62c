strong:
  phrases: [lifetime parameter, lifetime annotation, reference in struct, lifetime elision, explicit lifetime,
    struct holds reference, struct with reference]
medium:
  phrases: [missing lifetime specifier, E0106, E0621, named lifetime, conflicting requirements,
    cannot infer appropriate lifetime, store reference, lifetime mismatch, same lifetime, two lifetimes, E0495, elided]
  code:
    struct_item: '^(pub )?struct \w+ ?<''\w+.*&''(?!static)\w'
weak:
  phrases: [lifetime, outlive, own data, lifetime may not live long enough]
  code:
    impl_item: '^impl ?<'''

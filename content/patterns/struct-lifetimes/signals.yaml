strong:
  phrases: [reference in struct, lifetime elision, struct holds reference, struct with reference,
    struct that contains reference]
medium:
  phrases: [lifetime parameter, lifetime annotation, explicit lifetime, missing lifetime specifier, E0106, E0621,
    store reference, lifetime mismatch, same lifetime, two lifetimes, elided]
  code:
    struct_item: '^(pub )?struct \w+ ?<''\w+.*&''(?!static)\w'
weak:
  phrases: [named lifetime, conflicting requirements, cannot infer appropriate lifetime, E0495, lifetime, outlive,
    own data, lifetime may not live long enough]
  code:
    impl_item: '^impl ?<'''

title: "Reusing a field and its methods without a base class"
problem: >-
  In Java a subclass inherits a counter field and the method that updates it. Rust traits cannot declare fields, so it
  seems that every type must repeat both.
answer: >-
  Put the state and its methods in a small struct, hold that struct in a field of each type that needs it, and forward
  the calls you want to expose. Add a trait only when callers must treat those types alike. Its provided methods can
  reach state through a required accessor, but that accessor is as public as the trait.
outdated:
  - >-
    A subtrait that declares a method of the same name does not override the supertrait's. The type gets two separate
    methods, and a plain call is ambiguous (E0034); override in the `impl` of the trait that declares the method.
  - >-
    Default values written on struct fields are still unstable. Implement or derive `Default`.
  - >-
    Rust's default privacy is not like Java's `protected`. A private item is visible in its own module and that module's
    descendants, whatever the types involved.
patterns: [composition-delegation, trait-default-methods, private-constructor]
fingerprint:
  words: 2528
  ends: b46af70e 1d2e8383
  sample: 00204f47 005852f3 00597e3d 006f172c 006f5018 007c8430 00bab3ed 00ea8f3d 00f84afb 010f9974 01146f78 0121fdef
  answers: 698fd263@280 b76673dc@343 65ebcd61@427 9204d095@567 170eef8a@644 0fd3bac5@779 13a93a0d@833 286cb664@872
    2f5bff8e@927 bc565f6a@960 8d1d3798@994 7ffa6bd5@1054 a4a85d43@1332 2b717e92@1524 94443e70@1757 c92a3c56@2161

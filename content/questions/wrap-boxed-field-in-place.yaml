title: "Replacing a boxed field with a wrapper around its old value"
problem: >-
  A `&mut self` method should take a `Box<dyn Trait>` out of a field, wrap it, and store the result in the same field.
  Moving the old value out fails with E0507.
answer: >-
  Swap in a placeholder with `mem::replace`, build the new value from the old one, and assign it back. A unit struct
  that implements the trait makes a good placeholder, because boxing a zero-sized value allocates nothing. An `Option`
  field with `take`, or a method that consumes `self`, works too.
outdated:
  - >-
    `mem::uninitialized` is deprecated, and making a `Box` with it is undefined behaviour at once, even if the value is
    never read. Rust 1.95 aborts the program at that call.
  - >-
    The answer is right that `Default` cannot be a supertrait here. But if the trait is your own, you can implement
    `Default` for `Box<dyn Trait>`, and then `mem::take` works. What the thread calls object safety is now called dyn
    compatibility.
patterns: [take-and-replace, trait-objects]
fingerprint:
  words: 475
  ends: 6940e3f9 2a3132b9
  sample: 00367b84 006ee482 0078f30b 0135e18e 02120394 037e6a41 03ac4aef 03eaca90 041b1cba 048fd6dd 05920d9a 060db344
  answers: b662aeb1@194

title: "Why an outer struct does not get its field's methods"
problem: >-
  A struct holds a parent struct in a field, but the parent's methods cannot be called on it as they could on a C++
  subclass. The author also wants the counterpart of virtual functions.
answer: >-
  Holding a struct in a field inherits nothing: call the method on the field, or write a one-line method that forwards
  to it. For behaviour that many types share, write a trait with provided methods and override them where needed.
  Calls through `&dyn Trait` or `Box<dyn Trait>` are dispatched at run time, like virtual calls.
patterns: [trait-default-methods, trait-objects, composition-delegation]
fingerprint:
  words: 296
  ends: e4979d0c a456242f
  sample: 00110c65 0011297f 01e3fc28 02ae6fcd 035f4b07 03b0a788 051d634b 06bd611c 08ea78fa 0a420170 0ad134e1 0bb0dcb3
  answers: 5b316090@163

title: "Turning a builder into a validated type without `transmute`"
problem: >-
  A recursive builder has the same fields as the validated type that it produces. To avoid copying the tree, the code
  transmutes one into the other after checking it.
answer: >-
  Do not transmute between two structs with the default representation: matching fields do not guarantee a matching
  layout. Make the validated type a wrapper with one private field that holds the builder's data, and construct it
  only after the check passes. Wrapping moves the top value and leaves the heap data where it is.
outdated:
  - >-
    The answer's `build` method does not compile as written. It must construct the wrapper type around `self`, where it
    now names `Self` and an undefined variable.
patterns: [validated-newtype, builder]
fingerprint:
  words: 408
  ends: 6b16f089 f9721627
  sample: 00dac2d6 00f7a784 02906f65 02ff7992 0444e1b2 04adb800 06550e97 06aa52ff 06be634d 07c85abd 07f83aa3 084d989e
  answers: 4d3d69a5@206

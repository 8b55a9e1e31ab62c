title: "Adding `Drop` breaks nodes that refer to each other"
problem: >-
  Two nodes hold plain references to each other through `RefCell`, and the program compiles. After an empty `Drop`
  impl is added, neither lives long enough.
answer: >-
  A destructor could follow those references, and in a cycle one node is always dropped first, so the compiler refuses
  it. Keep the nodes in `Rc` and link them with `Weak`, which owns nothing and upgrades to `None` once its target is
  gone. Keeping all nodes in one `Vec` and linking them by index is often simpler.
outdated:
  - >-
    The answer's example links each node to itself, not to the other one. Swap the arguments to get the pair that the
    question describes.
  - >-
    The question's first version compiles, but its derived `Debug` follows the cycle until the stack overflows. Also,
    `Drop` does not change when a local is dropped: that is the end of its scope either way.
patterns: [weak-back-reference, rc-refcell, arena-indices]
fingerprint:
  words: 507
  ends: 6f778775 00323ec2
  sample: 00323ec2 00421b82 0128e082 01b08182 01b0c94c 025e14ea 048d33dc 04aa3e0c 05578973 05f72809 063549f4 0656212f
  answers: ca99d122@325

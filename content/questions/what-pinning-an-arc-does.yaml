title: "Does pinning an `Arc` save memory?"
problem: >-
  A multithreaded method shares `self` with a closure through an `Arc`. The author wonders whether `Pin<Arc<Self>>`
  would be more efficient, or would cost another allocation.
answer: >-
  Use a plain `Arc`: `Pin` neither saves memory nor allocates. It is a promise, kept by the type system, that the
  value will not be moved again, and it has no effect on types that are `Unpin`, as most are. You need it only for
  values that depend on their address, such as many futures.
patterns: [pin, box-rc-arc]
fingerprint:
  words: 181
  ends: d00c2032 52fc287e
  sample: 0216a42d 02f2efe9 02f9727c 03bd099c 042656f1 0438cb3e 04988577 05091017 07170d87 09e5e807 09ef55fd 0b46bb2d
  answers: f7a66d30@103

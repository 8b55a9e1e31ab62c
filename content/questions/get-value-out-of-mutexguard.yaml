title: "Getting at the value behind a `MutexGuard`"
problem: >-
  After its tasks finish, a program locks a shared array and finds that it has a `MutexGuard`, where it wanted the
  array itself.
answer: >-
  A guard dereferences to the value, so call methods on it directly or pass `&*guard`. To own the value once all other
  handles are gone, use `Arc::into_inner` and then `Mutex::into_inner`. While it is still shared, clone it or swap it
  out with `mem::take`.
patterns: [guard-scope, arc-mutex]
fingerprint:
  words: 422
  ends: ecb9ed3c ead495ae
  sample: 005ad6eb 008535ea 00cb1211 0121e2af 0156e04a 01622392 02ec5986 050742e3 05200e38 056f63a8 0650a258 0783589d
  answers: 421f1dcd@224

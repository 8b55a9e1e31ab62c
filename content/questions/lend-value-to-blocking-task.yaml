title: "Using a camera in blocking work and keeping it afterwards"
problem: >-
  An async stream runs a blocking capture call on a thread pool and needs the camera again for the next frame. The
  closure may not borrow the camera, even though it is awaited at once.
answer: >-
  Move the value into the blocking closure, and return it together with the result. Awaiting does not make a borrow
  safe: the future can be dropped while the other thread is still working, so these APIs require `'static`. If several
  tasks need the value, share it through an `Arc`.
outdated:
  - >-
    The first answer's snippet does not parse. `move` goes before the closure's bars, and `.await` belongs on the call
    that starts the blocking work.
patterns: [blocking-handoff, static-bound]
fingerprint:
  words: 430
  ends: 5abc5296 89b87f5e
  sample: 00b7ff70 00b850e9 024f79b0 0271cc2d 02cff2a8 03bca8a7 042d67bb 04df3f2c 04f68b19 05118294 05b5a1b0 0634f0ba
  answers: cdb1ebf0@289 620b0645@325

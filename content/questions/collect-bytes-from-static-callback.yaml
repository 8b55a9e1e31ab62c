title: "Collecting a download from a `'static` write callback"
problem: >-
  A curl write callback should append to a local vector that is read once the transfer ends. The async API requires a
  `'static` callback, so it cannot borrow the vector.
answer: >-
  Keep the buffer in an `Arc<Mutex<Vec<u8>>>`, move one clone into the callback, and read through the other
  afterwards. Adding `move` alone would give the vector away for good. For a blocking transfer, curl's `transfer()`
  API accepts a callback that borrows locals.
outdated:
  - >-
    `tokio-curl` is built on the deprecated `tokio-core` crate and futures 0.1, from before `async` and `.await`. The
    advice on ownership still holds for any `'static` callback.
patterns: [clone-into-closure, arc-mutex, static-bound]
fingerprint:
  words: 702
  ends: b344e3ae e2c8806e
  sample: 0011e003 00c4fa63 00fc6e93 01a29617 01ae2b76 01eab64f 03009d26 03256dbd 038aeb96 03bcbb38 03ecd6d9 04404c1e
  answers: 9b270a74@494

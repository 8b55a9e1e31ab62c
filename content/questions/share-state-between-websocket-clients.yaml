title: "Sharing mutable state between clients on one event loop"
problem: >-
  A single-threaded websocket server wants each client's handler to change one shared state value. The spawned
  handlers must be `'static`, so they can neither borrow it nor all own it.
answer: >-
  Put the state in `Rc<RefCell<_>>` and move a clone into each client's task, started with `spawn_local`. With
  `tokio::spawn`, which requires `Send`, use `Arc<Mutex<_>>`. Either way, release the borrow or the lock before each
  `.await`.
outdated:
  - >-
    The code uses the deprecated `tokio-core` crate and futures 0.1 combinators. Today this is written with `async` and
    `.await` on Tokio 1, where tasks that are not `Send` run in a `LocalSet`.
patterns: [rc-refcell, shared-callback-state, clone-into-closure, spawn-owned-task]
fingerprint:
  words: 530
  ends: fa2c3d96 7b111d74
  sample: 00fb0b28 01937c3a 0194fcea 019d5cad 029f3f7e 033a6585 04ab9471 05daaab4 0636d52a 074685bb 076d224b 08089ccf
  answers: 7c2c184a@346

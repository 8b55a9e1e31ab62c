title: "Sending a Yew message from a JavaScript callback"
problem: >-
  A Yew component passes a closure to a JavaScript function, and the closure should send the component a message. The
  closure must be `'static`, but it borrows the component's context.
answer: >-
  Clone the link first, with `ctx.link().clone()`, and `move` the clone into the closure. The clone is an owned
  handle, so it meets the `'static` bound and can call `send_message` later. Keep the `Closure` in a field of the
  component for as long as JavaScript may call it, because dropping it invalidates the callback.
outdated:
  - >-
    The global queue that the question considers is not needed. `ctx.link()` returns a reference, but a clone of the
    link borrows nothing.
patterns: [clone-into-closure, static-bound]
fingerprint:
  words: 360
  ends: 58af58eb ce24c4f9
  sample: 0031ff7b 01d03f36 02285aeb 02588c68 02b819d9 03d5bc8e 049ab731 05ae6df2 06e1f487 074e481a 082f2131 097fe8ea
  answers: ""

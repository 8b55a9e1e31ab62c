strong:
  phrases: [tokio spawn, spawn task, spawn_local, async block may outlive, task spawn, spawn future, spawn new task]
medium:
  phrases: [async move, localset, future cannot be sent, background task, arc self, new task, handle spawn,
    future is send, executor]
  code:
    call_expression: '^[\w:.]*spawn(_local)?\( ?(async|future)'
weak:
  phrases: [tokio, task, spawn, "'static", async, runtime, E0521, future]

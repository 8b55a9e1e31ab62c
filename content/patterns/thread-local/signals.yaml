strong:
  phrases: [thread_local, thread local, per thread, localkey]
  code:
    macro_invocation: '^(std::)?thread_local!'
medium:
  phrases: [tls, each thread has its own, own copy, task local]
  code:
    field_expression: '^[A-Z_]+\.with(_borrow\w*)?$'
weak:
  phrases: [single threaded, global, refcell]

strong:
  phrases: [oncelock, oncecell, call_once, sync once, set once, set only once, one time initialization,
    only be executed once, initialize once, get_or_init, only once]
  code:
    static_item: '^[^=]*: ?(\w+::)*Once(Lock|Cell)?\b'
medium:
  phrases: [once_cell, set at runtime, at startup, initialized once, exactly once, write once, global config,
    command line arguments, beginning of program, known at runtime, run once, static initialization, one time,
    values once]
  code:
    field_expression: '\.call_once$'
weak:
  phrases: [global, singleton, initialization, init, configuration, static variable]

strong:
  phrases: [multiple closures, two closures, between closures, several closures, multiple callbacks, both closures,
    between callbacks, two callbacks]
medium:
  phrases: [event handler, event listener, click, gtk, button, captured variable in fn closure, in closure,
    mutable state, callback, shared state, gui, from closure]
  code:
    closure_expression: '^move ?\|.*\.borrow_mut\(\)'
    field_expression: '\.(connect_\w+|on_\w+|add_event_listener\w*|set_on\w+|set_callback)$'
weak:
  phrases: [closure, event, handler, rc refcell, E0499, wasm_bindgen]

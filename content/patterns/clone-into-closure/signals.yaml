strong:
  phrases: [clone before, clone into closure, closure may outlive, move clone, clone it before moving,
    value moved into closure, moving this clone]
  code:
    block: '\blet (mut )?(\w+) = [^;]{0,40}\bclone\([^;]{0,30};[^;]{0,100}\bmove ?\|.{0,200}\b\2\b'
medium:
  phrases: [E0373, may outlive borrowed value, move keyword, move closure, move it into closure, moved into closure,
    take ownership of, closure takes ownership, clone arc, clone rc, clone handle, own copy, captured by]
weak:
  phrases: [closure, capture, callback, "'static", clone, outlive]
  code:
    closure_expression: '^move'

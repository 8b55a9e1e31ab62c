strong:
  phrases: [arc rwlock, read only access, read only data, immutable data between threads, share immutable, read mostly,
    arc_swap, arcswap, shared immutable, many readers]
  code:
    call_expression: '^Arc::new\( ?RwLock::new'
medium:
  phrases: [rwlock, read only, multiple readers, wrap in arc, use arc, without cloning, immutable reference,
    between threads, multiple threads, without copying, using arc]
  code:
    generic_type: '^Arc<RwLock<'
weak:
  phrases: [arc, thread, share, reader, immutable]
  code:
    call_expression: '^Arc::new\((?! ?(\w+::)*(Mutex|RwLock|Atomic))'

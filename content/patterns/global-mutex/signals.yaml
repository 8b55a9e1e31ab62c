strong:
  phrases: [global mutable, mutable global, static mutable, mutable singleton, static mutex, global mutex,
    mutable static structure]
  code:
    static_item: '^[^=]*\b(Mutex|RwLock)<'
    macro_invocation: 'lazy_static! ?\{.*static ref [^=]*\b(Mutex|RwLock)<'
medium:
  phrases: [singleton, global state, global variable, mutable static, global hashmap, global map, global vector,
    static rwlock, globally, static vector]
weak:
  phrases: [mutex, rwlock, global, lazy_static, thread safe, registry]

strong:
  phrases: [lazylock, synclazy, lazy global, lazily initialized global]
  code:
    static_item: '^[^=]*: ?(\w+::)*(Sync)?Lazy(Lock)?<(?!(\w+::)*(Mutex|RwLock))'
    macro_invocation: 'lazy_static! ?\{.*static ref \w+ ?: ?(?! |\(?(\w+::)*(Mutex|RwLock|Arc<Mutex))'
medium:
  phrases: [lazy_static, lazy static, sync lazy, once_cell, first use, first access, lazy initialization, lazily,
    static hashmap, global hashmap, static regex, non const, initialized at runtime, static string, first time]
weak:
  phrases: [global, static variable, lazy, E0015, singleton, regex]
  code:
    macro_invocation: 'lazy_static!'

strong:
  phrases: [lazy field, lazily initialized field, cached field, lazy property, memoize, memoization, cached property,
    expensive to initialize, expensive to compute, lazycell, lazy getter]
  code:
    field_declaration: ': ?(\w+::)*(Once(Cell|Lock)|Lazy(Cell|Lock)?)<'
medium:
  phrases: [lazy initialized, lazily, lazy initialization, cache result, computed once, on demand, lazy evaluation,
    get_or_insert_with, cached value, lazy init, first access]
  code:
    field_declaration: ': ?(RefCell|Cell|RwLock|Mutex)<Option<'
weak:
  phrases: [expensive, cache, field, oncecell, lazy, get_or_init]

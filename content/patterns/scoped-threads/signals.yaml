strong:
  phrases: [scoped thread, std thread scope, use thread scope, crossbeam scope, scoped_threadpool, rayon scope,
    stack variable to thread]
  code:
    scoped_identifier: '\b(thread|crossbeam|rayon)::scope$'
medium:
  phrases: [thread scope, crossbeam, rayon, chunks_mut, disjoint slices, reference to thread, borrow local, par_iter,
    par_iter_mut, parts of vector, non static reference]
  code:
    field_expression: '^(s|scope)\.spawn$|\.(chunks_mut|par_iter\w*|par_chunks\w*)$'
weak:
  phrases: [thread, in parallel, slice, stack, E0373, outlive]

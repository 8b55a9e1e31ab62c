strong:
  phrases: [unique id, global counter, static counter, instance counter, auto increment, count instances,
    number of instances, unique identifier, atomic counter, incrementing id, next id, static atomic]
  code:
    static_item: '^[^=]*\bAtomic[UI]'
medium:
  phrases: [atomicusize, fetch_add, atomicu64, atomicu32, counter, atomic variable, incrementing, sequential id,
    how many instances, generate id, order of creation, serial number]
  code:
    call_expression: '^[A-Z_]+\.fetch_add\('
weak:
  phrases: [atomic, increment, unique, id, ordering, instances]

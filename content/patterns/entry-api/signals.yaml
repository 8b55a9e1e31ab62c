strong:
  phrases: [entry api, or_insert, or_insert_with, or_default, get or insert, entry pattern, and_modify, hashmap entry]
  code:
    field_expression: '\.(entry|or_insert\w*|or_default)$'
medium:
  phrases: [insert if, not exist, vacant, occupied, double lookup, contains_key, default value, defaultdict, upsert,
    count occurrences, entry]
weak:
  phrases: [hashmap, btreemap, key, insert, cache, get_mut]

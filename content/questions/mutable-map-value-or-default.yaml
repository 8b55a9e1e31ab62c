title: "A mutable reference to a map's value, or to a new default"
problem: >-
  The code wants to change the value for a key, or a fresh empty vector if the key is missing. Passing a reference to
  a temporary into `unwrap_or` fails, since the temporary is dropped too soon.
answer: >-
  Use `map.entry(key).or_default()`, which inserts the default when needed and returns `&mut` to the value with one
  lookup. Use `or_insert_with` for any other starting value. If the fallback should not go into the map, declare it as
  a local first and pass `&mut` to it.
patterns: [entry-api]
fingerprint:
  words: 435
  ends: 4ae38c63 59c648f7
  sample: 00023815 014a31a1 0201bac5 0336b37a 0426aaa5 048e1376 0559738b 058a98c0 05d198dd 05dadda5 06af3d91 072e60df
  answers: 3d204fea@159 8432ccf1@306

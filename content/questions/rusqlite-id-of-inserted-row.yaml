title: "Reading the id of a row just inserted with `rusqlite`"
problem: >-
  After an insert, the author wants the id that SQLite assigned. Attempts to select it with `execute` and with
  concatenated SQL do not compile.
answer: >-
  Call `last_insert_rowid()` on the same connection right after the insert, or add `RETURNING id` and run the
  statement with `query_row`. `execute` returns only the number of changed rows. Pass values as bound parameters,
  never by joining them into the SQL text.
outdated:
  - >-
    `rusqlite` does have a way to read one row: `query_row`, on both connections and statements. No loop is needed.
  - >-
    The second answer says that its id variable need not be `mut`. It is initialised and then assigned in a loop, so the
    code fails with E0384.
  - >-
    `query_named` and `NO_PARAMS` belong to old versions of `rusqlite`. Today `query` takes named parameters too, and
    `[]` means none.
patterns: [iterator-consumption]
fingerprint:
  words: 1056
  ends: cea56f9e 1b41de04
  sample: 00169d66 0094a2da 00cd84de 00d35ab8 013a41ac 016bbedd 01848f4b 018d4222 01ab59da 01b94ea0 02268d9f 022e980b
  answers: 857fb0bc@452 d711afc8@648

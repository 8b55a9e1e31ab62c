names: [if let, if let Some, as_ref]
words: peek inspect look read access without consuming moving ownership optional field contents unwrap borrowed
errors:
  - all:
      - ^E0(507|382)
      - '`Option<|Option::<T>::|variant `(Some|Ok|Err)`|Result::<T, E>::|Some\('
    why: Unwrapping or matching moves the value out of its `Option` or `Result`

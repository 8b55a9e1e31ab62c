strong:
  phrases: [custom error, thiserror, error enum, own error type, multiple error types, different error types,
    box dyn error, "couldn't convert error", implement error]
  code:
    enum_item: '^(pub )?enum \w*(Error|Err)\b'
medium:
  phrases: [error type, error trait, anyhow, snafu, wrap error, error source, error kind, error chain, std error error]
  code:
    impl_item: '^impl(<[^{]*>)? ((\w+::)*Error for|From<[\w:]*Error>)'
weak:
  phrases: [error handling, display, from trait, failure]

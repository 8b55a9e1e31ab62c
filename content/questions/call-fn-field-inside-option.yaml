title: "Calling a function stored in an `Option` field through `&self`"
problem: >-
  A struct has an optional field that holds a handler with a function pointer. Unwrapping it in a `&self` method
  fails, because that would move the handler out of a borrowed value.
answer: >-
  Borrow the contents with `if let Some(inner) = &self.field`, or call `as_ref()` before `unwrap()`, since `unwrap`
  takes the `Option` by value. Then put the function field in parentheses to call it: `(inner.callback)()`. Without
  them, Rust looks for a method of that name.
outdated:
  - >-
    The code predates Rust 1.0. `StrBuf` is now `String`, and the move is reported as E0507.
  - >-
    The signature shown for `as_ref` is labelled `unwrap` by mistake. It is `as_ref` that turns `&Option<T>` into
    `Option<&T>`.
patterns: [option-as-ref, function-pointer-field]
fingerprint:
  words: 227
  ends: d1ee7ae3 236c1208
  sample: 0381e289 0506bbbe 06603d30 06db0d59 07c03163 09b95de4 09d59679 0a03fba6 0bb7a807 0c9b2ab6 0f4e2ef1 1292556e
  answers: a84cab1c@106

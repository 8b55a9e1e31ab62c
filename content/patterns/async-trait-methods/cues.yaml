names: [async_trait]
words: interface async method trait dyn mock service repository
errors:
  - all:
      - because method `\w+` is `async`
    why: A trait with an `async fn` cannot be used as `dyn` until the future is boxed

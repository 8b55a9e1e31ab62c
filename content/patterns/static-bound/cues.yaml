words: forever spawn require mean leak live long enough program owned demands thread
errors:
  - all:
      - ^E0(310|521)|borrowed for `'static`|must outlive `'static`
    why: Something here asks for `'static`, which a borrowed value does not meet

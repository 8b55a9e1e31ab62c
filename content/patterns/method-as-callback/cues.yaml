names: [.bind(this)]
words: receiver pass self method reference bound argument handler instance
errors:
  - all:
      - ^E0615
    why: A method is not a value until it is named by its path or wrapped in a closure

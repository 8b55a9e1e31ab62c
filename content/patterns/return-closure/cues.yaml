names: [factory function]
words: function returns another produce factory generate return type iterator chain lazy sequence
errors:
  - all:
      - ^E0(373|746|782|308|700)
      - -> (impl|dyn|Box<dyn)? ?(Fn|Iterator)|closure is returned here
    why: The function returns a closure or an iterator, which has to own what it uses

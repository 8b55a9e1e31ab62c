strong:
  phrases: [method as callback, method as argument, pass method, method as parameter, method reference, bound method,
    method pointer, member function pointer, take value of method, method as closure, passed method]
medium:
  phrases: [pass member function, another method, struct method, bind this, self as argument,
    closure instead of function pointer, receiver, E0615]
  code:
    closure_expression: '^(move )?\|[^|]*\| ?self\.\w+\('
    arguments: '[(,] ?(Self|[A-Z]\w*)::(?!new|from|default|clone)[a-z_]+ ?[,)]'
weak:
  phrases: [callback, method, function pointer, closure]

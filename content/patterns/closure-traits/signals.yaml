strong:
  phrases: [fn traits, fn fnmut, fnmut and fnonce, fnmut or fnonce, fnonce and fnmut, E0525, only implements fnonce,
    closure traits]
medium:
  phrases: [fnonce, fnmut, called once, called more than once, captured variable in fn closure,
    captured outer variable, implements fn, called multiple times, move out of captured]
weak:
  phrases: [capture, move keyword, move closure, closure, environment]
  code:
    function_type: '^Fn(Mut|Once)\b'

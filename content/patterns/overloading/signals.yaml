strong:
  phrases: [function overloading, method overloading, default arguments, optional arguments, optional parameters,
    default parameters, variadic, named arguments, keyword arguments, overloaded function]
medium:
  phrases: [overload, variable number of arguments, same name different, options struct, varargs, E0061, E0592, E0428,
    default value for parameter]
weak:
  phrases: [same name, different arguments, number of arguments]
  code:
    parameter: ': (impl Into<)?Option<'

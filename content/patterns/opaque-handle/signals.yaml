strong:
  phrases: [opaque pointer, box into_raw, box from_raw, opaque handle, opaque struct, into_raw, opaque type]
  code:
    scoped_identifier: '^Box::(into_raw|from_raw)$'
medium:
  phrases: [void pointer, from_raw, from c, to c, c api, pyo3, ctypes, free function, cleanup function, no_mangle,
    user data, c_void, shared library, cdylib, raw pointers around, bindings]
  code:
    function_item: '^pub (unsafe )?extern[^{]*\*mut [A-Z]'
weak:
  phrases: [ffi, handle, python, webassembly, wasm, extern, raw pointer, library]

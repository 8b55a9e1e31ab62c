strong:
  phrases: [lookup table, phf, perfect hash, const hashmap, constant map, compile time map, compile time hashmap,
    hashmap at compile time, const array, static map, const map, look up table, table at compile time, constant table]
  code:
    macro_invocation: '^(phf::)?phf_'
medium:
  phrases: [comptime, constexpr, const fn, binary search, binary_search, static array, precompute,
    known at compile time, build script, static table, match statement, static data, constant array, sorted array,
    hard coded]
  code:
    const_item: '^[^=]*: ?&?(''static )?\['
    static_item: '^(pub )?static (?!mut)[^=]*: ?&?(''static )?\['
weak:
  phrases: [compile time, table, lookup, constant, mapping, build rs]
  code:
    function_item: '^(pub )?const fn'

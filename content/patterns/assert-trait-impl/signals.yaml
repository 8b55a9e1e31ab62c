strong:
  phrases: [static_assertions, assert_impl, assert_impl_all, static assert, compile time assertion,
    assert that type implements, enforce that type implements, force struct to implement, compile only if]
  code:
    function_item: '^(const )?fn \w+ ?<\w+ ?: ?[^>]+> ?\((_: &?\w+)?\) ?\{ ?\}'
medium:
  phrases: [check at compile time, implements certain trait, ensure that type implements, check if type implements,
    compile time check, assert_send, enforce]
  code:
    const_item: '^const _ ?:'
weak:
  phrases: [make sure, force, unit test, assert]

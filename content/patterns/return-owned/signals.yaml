strong:
  phrases: [E0515, return reference to local, returns value referencing data, return owned, dangling reference,
    cannot return value referencing, cannot return reference to, return string instead]
medium:
  phrases: [local variable, owned by current function, does not live long enough, E0106, E0597, E0716,
    temporary value dropped, return reference, owned value, created in function, dropped at end of function,
    still contain reference, no value for it to be borrowed from]
weak:
  phrases: [to_owned, to_string, dropped here, dangling, lifetime, stack, owned]
  code:
    function_item: '^(pub )?fn \w+(<''\w+>)?\([^&)]*\) ?-> ?&(?!''static)'

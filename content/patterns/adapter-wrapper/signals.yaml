strong:
  phrases: [adapter pattern, wrapper struct, wrapper that implements, adapter struct, wrap it in struct,
    display wrapper, helper struct]
medium:
  phrases: [adapter, wrapper type, extra context, additional context, extra argument, additional parameter,
    extra parameter, decorator, proxy object, create wrapper, newtype wrapper]
  code:
    struct_item: '^(pub )?struct \w*(Adapt[eo]r|Wrapper|With[A-Z]\w*)\b'
weak:
  phrases: [wrapper, wrap, newtype, context, implement trait]
  code:
    impl_item: '^impl(<[^{]*>)? [\w:<>]+ for \w+<'''

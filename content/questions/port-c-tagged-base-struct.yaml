title: "Porting C's tagged base struct and pointer casts"
problem: >-
  A C syntax tree starts each node with a common header and casts pointers between the header and the full node. The
  Rust version should do the same without making every node as large as the largest.
answer: >-
  Use a struct for the common fields and an enum for the rest, and let `match` do the downcast. Box the large variants
  if node size matters. If the set of node types must stay open, use `Box<dyn Trait>`, with `Any` as a supertrait for
  the few places that need the concrete type back.
outdated:
  - >-
    Transmuting a reference to the header into a reference to the whole node is unsound, even with `repr(C)`. Nothing
    proves that the header sits inside such a node, and the reference covers only the header's bytes.
  - >-
    A trait object can now lead back to its concrete type with little ceremony. When `Any` is a supertrait, `&dyn Trait`
    coerces to `&dyn Any`, which has `downcast_ref`.
patterns: [enum-dispatch, downcasting, trait-objects]
fingerprint:
  words: 568
  ends: 98376a04 aec1ee42
  sample: 00613f93 00c75394 01343ef3 0171fd6e 0217aaa2 022df34a 02c493bf 04c5fd29 04d8f437 056ade20 05db01e4 05ff68cc
  answers: 056ade20@176 1a2ebd6e@315 083514a6@381

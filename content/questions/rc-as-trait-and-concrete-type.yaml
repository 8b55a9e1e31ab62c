title: "One shared value as both a trait object and its concrete type"
problem: >-
  One owner should see a reference-counted value as a trait object, while another still calls the concrete type's own
  methods. With a `Box` inside the `Rc<RefCell<_>>`, the two handle types do not convert.
answer: >-
  Remove the inner `Box`: `Rc<RefCell<T>>` coerces to `Rc<RefCell<dyn Trait>>`. Create the value with its concrete
  type, and hand `handle.clone()` to the code that wants the trait object. Both handles point to the same value. A
  visitor or a downcast is needed only when the trait object is all you have.
outdated:
  - >-
    No visitor is needed here. `Rc<RefCell<T>>` now coerces directly to `Rc<RefCell<dyn Trait>>`, and the original
    handle keeps its concrete type.
  - >-
    The `box` expression has been removed, and trait object types need `dyn`. Write `Box::new(value)` and `&dyn Trait`.
patterns: [trait-objects, rc-refcell, visitor]
fingerprint:
  words: 470
  ends: bb92161c 22cbdbb7
  sample: 0000098c 002b4750 00642031 01bd9067 01d1f346 022795e0 0234774a 033eddb4 05c435eb 083803f3 0901a26f 0907ba43
  answers: 54f5e2e7@327

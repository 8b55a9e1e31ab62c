title: "Calling the parent through `Option<Weak<RefCell<_>>>`"
problem: >-
  A child holds an optional weak link to its parent and must change the parent from a `&self` method. Chaining
  `unwrap`, `upgrade` and `borrow_mut` gives move errors and a missing method.
answer: >-
  Borrow the `Option` before you upgrade: `self.parent.as_ref().and_then(Weak::upgrade)` gives an `Rc` if the parent
  is alive, and `borrow_mut()` works on that. Remove any import of `std::borrow::BorrowMut`, whose method of the same
  name hides the one on `RefCell`. If the parent is already borrowed when the child calls back, this panics, so
  consider returning the data to the parent instead.
outdated:
  - >-
    The explicit dereference in the answer only works around the stray `BorrowMut` import. Without that import,
    `borrow_mut()` can be called on the `Rc` directly.
  - >-
    The child lives inside the parent's `RefCell`, so reaching it already borrows the parent. The fixed code compiles,
    but panics when it is called that way.
patterns: [option-as-ref, weak-back-reference, rc-refcell]
fingerprint:
  words: 424
  ends: e859ad09 8b17879a
  sample: 01fc1cee 0238586e 027f231d 02971649 045585fa 04b15982 04d3a6d4 05cb345a 0641f8ab 08bd77c6 0a277ad5 0b10df03
  answers: 5987f0a8@354

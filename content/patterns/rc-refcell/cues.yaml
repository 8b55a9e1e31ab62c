words: owners aliasing single thread shared mutable object places references same modify multiple runtime panic
errors:
  - all:
      - data in an `Rc`|already (mutably )?borrowed|Borrow(Mut)?Error
    why: Data behind an `Rc` changes through a `RefCell`, one borrow at a time

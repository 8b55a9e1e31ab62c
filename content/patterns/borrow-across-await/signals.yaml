strong:
  phrases: [across await, over await, await_holding_lock, await_holding_refcell_ref, while awaiting, await boundary,
    used across await]
  code:
    block: '^\{[^{}]*\blet (mut )?\w+ = [^;]*\.(borrow(_mut)?\(\)|lock\(\)\.unwrap\(\));[^{}]*\.await'
medium:
  phrases: [await point, async mutex, tokio mutex, tokio sync mutex, future is not send, future cannot be sent,
    borrowerror, refmut, already mutably borrowed]
weak:
  phrases: [await, mutexguard, refcell, deadlock, async, holding]

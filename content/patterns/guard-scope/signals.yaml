strong:
  phrases: [mutexguard, lock guard, deadlock, release lock, unlock mutex, drop guard early, lock twice, drop lock,
    mutex guard, write guard]
medium:
  phrases: [unlock, into_inner, rwlockreadguard, rwlockwriteguard, guard, holding lock, lock is held, already locked,
    write lock, read lock, lock is released, reentrant, poisoned, block forever, hang]
  code:
    block: '\blet (mut )?(\w+) = [^;]*\.(lock|write|read)\(\).*\bdrop\(\2\)'
    field_expression: '\.into_inner$'
weak:
  phrases: [lock, scope, mutex, rwlock, dropped]

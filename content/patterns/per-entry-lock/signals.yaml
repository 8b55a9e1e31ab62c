strong:
  phrases: [dashmap, per entry, per key lock, fine grained lock, its own arc mutex, its own mutex, mappedmutexguard,
    outlive guard, lock each, reference from mutex]
  code:
    generic_type: '^(Hash|BTree)Map<[^<>]*, ?Arc<(Mutex|RwLock)<'
medium:
  phrases: [concurrent hashmap, no longer locked, lock whole, entire map, behind mutex, inside mutex,
    reference to value inside, sharded, individual entries, own lock, global hashmap]
  code:
    function_item: '^[^{]*-> ?[^{]*Arc<(Mutex|RwLock)<'
weak:
  phrases: [return reference, hashmap, mutex, E0515, guard, entry]

names: [Promise, AbortSignal, async/await, await, setTimeout, timeout]
words: wait concurrently requests seconds deadline executed lazy start parallel async first finishes race all sequential limit batch
errors:
  - all:
      - futures do nothing unless|consider `await`ing|^E0728
    why: A future does nothing until it is awaited inside an async function

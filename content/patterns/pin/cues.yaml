words: pinning poll move memory address manual future
errors:
  - all:
      - cannot be unpinned|^E0733
    why: The future has to be pinned first

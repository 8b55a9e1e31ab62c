names: ['Record<K, V>', object literal]
words: fixed precomputed mapping keywords table compile time constant map hardcoded dictionary array known

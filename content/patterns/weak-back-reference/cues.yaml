names: [WeakMap]
words: parent child owner leak cycle tree observer back link freed dropped never mutual bidirectional

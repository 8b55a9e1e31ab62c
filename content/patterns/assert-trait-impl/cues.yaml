words: compile time still enforce prove test regression accidentally implements thread safe fail build

names: [multimethods]
words: ast tree nodes operations pair both two types combination interpreter accept traverse syntax interact

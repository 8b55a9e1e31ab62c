names: [macro, codegen]
words: repeat paste boilerplate generate stamp similar dry identical many types codegen declarative

names: [class hierarchy, inherit fields]
words: reuse embed nest contain forward delegate hierarchy oop parent child base shared common fields methods derive port classes wrap component
errors:
  - all:
      - ^E0609
      - one of the expressions' fields has a field
    why: The field belongs to a struct inside this one, and fields are not inherited
  - all:
      - ^E0599
      - one of the expressions' fields has a method
    why: The method belongs to a struct inside this one, and methods are not inherited
  - all:
      - expected trait, found struct|after struct name, found `(:|extends)
    why: A struct cannot extend another struct

names: [decorator, '@', Object.values, JSON.stringify, '#[derive(...)]']
words: introspect enumerate iterate loop names fields attribute serialize procedural annotate automatically generate metadata print debug
errors:
  - all:
      - consider annotating `\w+` with `#\[derive|add `#\[derive\(
    why: The type lacks an impl that a derive can write

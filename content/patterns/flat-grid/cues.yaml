names: ['number[][]', 'T[][]']
words: board rows columns tiles pixels dimensional table cells coordinates neighbours nested map image
errors:
  - all:
      - ^E0(277|608|499|502)
      - \]\[|indexed by `\(
    why: The error is in indexing by two coordinates

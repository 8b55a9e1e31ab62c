strong:
  phrases: [two dimensional, 2d array, 2d vector, multidimensional, multi dimensional, vector of vectors, 2d grid,
    nested vectors, row major, vec of vecs]
medium:
  phrases: [matrix, grid, 2d, rows and columns, array of arrays, vec vec, 3d array, width and height]
  code:
    generic_type: '^Vec<Vec<'
    index_expression: '\]\['
    macro_invocation: '^vec!\[ ?vec!\['
weak:
  phrases: [board, row, column, ndarray, dimension]

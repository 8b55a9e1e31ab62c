use std::ops::{Index, IndexMut};

struct Grid {
    width: usize,
    cells: Vec<u32>,
}

impl Grid {
    fn offset(&self, (row, col): (usize, usize)) -> usize {
        assert!(col < self.width, "no column {col}");
        row * self.width + col
    }
}

impl Index<(usize, usize)> for Grid {
    type Output = u32;

    fn index(&self, at: (usize, usize)) -> &u32 {
        &self.cells[self.offset(at)]
    }
}

impl IndexMut<(usize, usize)> for Grid {
    fn index_mut(&mut self, at: (usize, usize)) -> &mut u32 {
        let offset = self.offset(at);
        &mut self.cells[offset]
    }
}

fn main() {
    let (width, height) = (4, 3);
    let cells = vec![1; width * height];
    let mut routes = Grid { width, cells };

    // Count the routes to each junction, going down or right.
    for r in 1..height {
        for c in 1..width {
            routes[(r, c)] = routes[(r - 1, c)] + routes[(r, c - 1)];
        }
    }

    for row in routes.cells.chunks(width) {
        println!("{row:?}");
    }
}

fn main() {
    let (width, height) = (4, 3);
    let mut routes = vec![vec![1; width]; height];

    for row in 1..height {
        let above = &routes[row - 1];
        let current = &mut routes[row];
        for col in 1..width {
            current[col] = above[col] + current[col - 1];
        }
    }

    for row in &routes {
        println!("{row:?}");
    }
}

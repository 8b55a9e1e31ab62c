fn main() {
    let mut breakpoints = vec![1024, 640];
    breakpoints.extend([768, 640]);
    breakpoints.sort();
    breakpoints.dedup();

    // Added later, by code that does not know about the order.
    breakpoints.push(320);

    for width in [400, 800] {
        let passed = breakpoints.iter().take_while(|&&b| b <= width);
        println!("columns at {width}px: {}", passed.count() + 1);
    }
}

fn main() {
    let breakpoints = {
        let mut widths = vec![1024, 640];
        widths.extend([768, 640, 320]);
        widths.sort();
        widths.dedup();
        widths
    };

    for width in [400, 800] {
        let passed = breakpoints.iter().take_while(|&&b| b <= width);
        println!("columns at {width}px: {}", passed.count() + 1);
    }
}

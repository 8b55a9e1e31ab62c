fn main() {
    let breakpoints = {
        let mut widths = vec![1024, 640];
        widths.extend([768, 640, 320]);
        widths.sort();
        widths.dedup();
        widths
    };

    for width in [400, 800] {
        let passed = breakpoints.partition_point(|&b| b <= width);
        println!("{width}px: {} columns", passed + 1);
    }
}

fn main() {
    let mut rows = "depth\n12\n15\n11".lines();
    let header = rows.next().unwrap_or("unnamed");

    let depths = rows.filter_map(|row| row.parse::<u32>().ok());
    let mut depths: Vec<u32> = depths.collect();
    println!("{} readings", depths.len());

    let tide = 2;
    for depth in &mut depths {
        *depth += tide;
    }

    let mut readings = depths.iter().peekable();
    while let Some(depth) = readings.next() {
        let last = readings.peek().is_none();
        let mark = if last { " (latest)" } else { "" };
        println!("{header} {depth}{mark}");
    }
}

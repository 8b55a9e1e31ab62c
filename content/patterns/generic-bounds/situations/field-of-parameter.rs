fn find<T>(rows: &[T], id: u32) -> Option<&T> {
    rows.iter().find(|row| row.id == id)
}

fn main() {}

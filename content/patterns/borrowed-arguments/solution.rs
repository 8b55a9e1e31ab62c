use std::borrow::Cow;

fn escape_cell(cell: &str) -> Cow<'_, str> {
    if cell.contains([',', '"', '\n']) {
        Cow::Owned(format!("\"{}\"", cell.replace('"', "\"\"")))
    } else {
        Cow::Borrowed(cell)
    }
}

fn print_row(label: &str, sales: &[u32]) {
    let total: u32 = sales.iter().sum();
    println!("{},{total}", escape_cell(label));
}

fn main() {
    let product = String::from("nuts, salted");
    let sales = vec![4, 7, 9];

    print_row("tea", &[1, 2]); // A literal and an array.
    print_row(&product, &sales); // A String and a Vec.
    print_row(&product[..4], &sales[1..]); // Parts of them.
}

fn page_finder(per_page: u32) -> impl Fn(u32) -> u32 {
    move |row| row.div_ceil(per_page)
}

fn links(pages: u32, per_page: u32) -> impl Iterator<Item = String> {
    (0..pages).map(move |n| format!("?skip={}", n * per_page))
}

fn page_order(pages: u32, reverse: bool) -> Box<dyn Iterator<Item = u32>> {
    if reverse {
        Box::new((1..=pages).rev())
    } else {
        Box::new(1..=pages)
    }
}

fn main() {
    let page_of = page_finder(20);
    println!("row 45 is on page {}", page_of(45));

    for link in links(2, 20) {
        println!("{link}");
    }
    for page in page_order(2, true) {
        println!("printing page {page}");
    }
}

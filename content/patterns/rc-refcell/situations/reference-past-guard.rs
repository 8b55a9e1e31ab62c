use std::cell::RefCell;

fn title(page: &RefCell<String>) -> &str {
    page.borrow().as_str()
}

fn main() {
    let page = RefCell::new("Home".to_string());
    println!("{}", title(&page));
}

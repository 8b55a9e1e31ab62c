use std::cell::RefCell;

fn main() {
    let draft = RefCell::new(String::new());
    let mut text = draft.borrow_mut();
    text.push_str("Minutes");
    println!("{}", draft.borrow());
}

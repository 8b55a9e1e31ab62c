use std::rc::Rc;

fn main() {
    let listener = Rc::downgrade(&Rc::new("status bar"));
    println!("notifying {}", listener.upgrade().unwrap());
}

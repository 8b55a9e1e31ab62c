use std::rc::Rc;

fn main() {
    let history = Rc::new(Vec::new());
    let recorder = Rc::clone(&history);
    recorder.push("opened");
    println!("{history:?}");
}

use std::cell::RefCell;
use std::rc::{Rc, Weak};

struct Archive {
    name: &'static str,
    entries: RefCell<Vec<Entry>>,
}

struct Entry {
    name: &'static str,
    archive: Weak<Archive>,
}

impl Drop for Archive {
    fn drop(&mut self) {
        println!("closed {}", self.name);
    }
}

fn main() {
    let archive = Rc::new(Archive {
        name: "photos.zip",
        entries: RefCell::default(),
    });
    archive.entries.borrow_mut().push(Entry {
        name: "dunes.jpg",
        archive: Rc::downgrade(&archive),
    });

    for entry in archive.entries.borrow().iter() {
        if let Some(parent) = entry.archive.upgrade() {
            println!("{}/{}", parent.name, entry.name);
        }
    }
}

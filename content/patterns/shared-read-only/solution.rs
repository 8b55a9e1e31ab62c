use std::collections::HashSet;
use std::sync::{Arc, RwLock};
use std::thread;

struct Dictionary {
    words: HashSet<&'static str>,
    learned: RwLock<HashSet<&'static str>>,
}

impl Dictionary {
    fn contains(&self, word: &str) -> bool {
        self.words.contains(word)
            // Many threads can hold this lock at once.
            || self.learned.read().unwrap().contains(word)
    }
}

fn main() {
    let dictionary = Arc::new(Dictionary {
        words: HashSet::from(["the", "build", "is", "green"]),
        learned: RwLock::default(),
    });
    dictionary.learned.write().unwrap().insert("linter");

    let mut checkers = Vec::new();
    for line in ["the build is gren", "teh linter is gren"] {
        let dictionary = Arc::clone(&dictionary);
        checkers.push(thread::spawn(move || {
            let words = line.split(' ');
            words.filter(|word| !dictionary.contains(word)).count()
        }));
    }
    for checker in checkers {
        println!("typos: {}", checker.join().unwrap());
    }
}

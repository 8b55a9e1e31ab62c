use std::collections::HashSet;
use std::sync::Arc;
use std::thread;

fn main() {
    let pages = ["see /docs and /blog", "see /blog and /jobs"];
    let seen = Arc::new(HashSet::new());

    let crawlers = pages.map(|page| {
        let seen = Arc::clone(&seen);
        thread::spawn(move || {
            for word in page.split(' ') {
                if word.starts_with('/') {
                    seen.insert(word);
                }
            }
        })
    });
    for crawler in crawlers {
        crawler.join().unwrap();
    }
    println!("{} distinct links", seen.len());
}

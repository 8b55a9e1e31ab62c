use std::collections::BTreeMap;

type Index = BTreeMap<&'static str, Vec<u32>>;

fn pages<'a>(index: &'a mut Index, term: &'static str) -> &'a mut Vec<u32> {
    if let Some(pages) = index.get_mut(term) {
        return pages;
    }
    index.insert(term, Vec::new());
    index.get_mut(term).unwrap()
}

fn main() {
    let mut index = Index::new();
    for (term, page) in [("flour", 4), ("yeast", 9), ("flour", 12)] {
        pages(&mut index, term).push(page);
    }
    println!("{} terms", index.len());
}

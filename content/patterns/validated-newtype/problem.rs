type Slug = String;

fn page_path(slug: &Slug) -> String {
    format!("posts/{slug}.html")
}

fn main() {
    for input in ["release-notes", "../secrets"] {
        println!("{}", page_path(&input.to_string()));
    }
}

mod slug {
    pub struct Slug(String);

    impl Slug {
        pub fn new(text: String) -> Result<Self, String> {
            let ok = |c| matches!(c, 'a'..='z' | '0'..='9' | '-');
            if text.is_empty() || !text.chars().all(ok) {
                return Err(format!("not a slug: {text}"));
            }
            Ok(Self(text))
        }

        pub fn as_str(&self) -> &str {
            &self.0
        }
    }
}

use slug::Slug;

fn page_path(slug: &Slug) -> String {
    format!("posts/{}.html", slug.as_str())
}

fn main() {
    for input in ["release-notes", "../secrets"] {
        match Slug::new(input.to_string()) {
            Ok(slug) => println!("{}", page_path(&slug)),
            Err(reason) => println!("{reason}"),
        }
    }
}

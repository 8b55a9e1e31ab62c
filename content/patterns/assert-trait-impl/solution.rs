use std::sync::Arc;

#[derive(Clone)]
pub struct Theme {
    font: Arc<str>,
    size: u32,
}

const fn assert_shareable<T: Clone + Send + Sync>() {}
const _: () = assert_shareable::<Theme>();

fn main() {
    let body = Theme {
        font: "serif".into(),
        size: 16,
    };
    let mut title = body.clone();
    title.size *= 2;

    for theme in [body, title] {
        println!("{}px {}", theme.size, theme.font);
    }
}

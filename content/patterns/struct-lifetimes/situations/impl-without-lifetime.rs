struct Excerpt<'a> {
    text: &'a str,
}

impl Excerpt {
    fn words(&self) -> usize {
        self.text.split(' ').count()
    }
}

fn main() {}

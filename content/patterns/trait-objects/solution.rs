trait Filter {
    fn apply(&self, text: &str) -> String;
    fn clone_box(&self) -> Box<dyn Filter>;
}

#[derive(Clone)]
struct Trim;

impl Filter for Trim {
    fn apply(&self, text: &str) -> String {
        text.trim().to_string()
    }

    fn clone_box(&self) -> Box<dyn Filter> {
        Box::new(self.clone())
    }
}

#[derive(Clone)]
struct Truncate(usize);

impl Filter for Truncate {
    fn apply(&self, text: &str) -> String {
        text.chars().take(self.0).collect()
    }

    fn clone_box(&self) -> Box<dyn Filter> {
        Box::new(self.clone())
    }
}

fn run(filters: &[Box<dyn Filter>], text: &str) -> String {
    let start = text.to_string();
    filters.iter().fold(start, |text, f| f.apply(&text))
}

fn main() {
    let mut title: Vec<Box<dyn Filter>> = vec![Box::new(Trim)];
    title.push(Box::new(Truncate(14)));
    let mut tab: Vec<_> = title.iter().map(|f| f.clone_box()).collect();
    tab.push(Box::new(Truncate(6)));

    println!("{}", run(&title, "  Annual results, restated"));
    println!("{}", run(&tab, "  Annual results, restated"));
}

struct Padding(u32, u32);

impl From<u32> for Padding {
    fn from(all: u32) -> Self {
        Self(all, all)
    }
}

impl From<(u32, u32)> for Padding {
    fn from((y, x): (u32, u32)) -> Self {
        Self(y, x)
    }
}

#[derive(Default)]
struct Options {
    unit: Option<&'static str>,
    important: bool,
}

fn rule(tags: &[&str], padding: impl Into<Padding>, options: Options) {
    let Padding(y, x) = padding.into();
    let unit = options.unit.unwrap_or("px");
    let flag = if options.important { " !important" } else { "" };
    let tags = tags.join(", ");
    println!("{tags} {{ padding: {y}{unit} {x}{unit}{flag} }}");
}

fn main() {
    rule(&["p"], 8, Options::default());

    let options = Options {
        unit: Some("em"),
        ..Default::default()
    };
    rule(&["th", "td"], (1, 2), options);
}

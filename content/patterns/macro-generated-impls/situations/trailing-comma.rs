macro_rules! units {
    ($($name:ident),*) => { $(struct $name(f64);)* };
}

units!(Metres, Seconds,);

fn main() {}

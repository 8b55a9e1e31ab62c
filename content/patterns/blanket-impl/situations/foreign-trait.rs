use std::fmt;

trait Labelled {
    fn label(&self) -> String;
}

impl<T: Labelled> fmt::Display for T {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.label())
    }
}

fn main() {}

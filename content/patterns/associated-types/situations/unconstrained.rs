trait Loader<T> {
    fn load(&self) -> T;
}

struct Retry<L>(L);

impl<T, L: Loader<T>> Retry<L> {
    fn run(&self) -> T {
        self.0.load()
    }
}

fn main() {}

trait Validate {
    fn is_valid(&self) -> bool;
}

fn submit<T>(form: T) -> bool {
    form.is_valid()
}

fn main() {}

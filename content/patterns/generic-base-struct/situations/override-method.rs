struct Field<D> {
    input: D,
}

struct Checkbox;

impl<D> Field<D> {
    fn clear(&mut self) {}
}

impl Field<Checkbox> {
    fn clear(&mut self) {}
}

fn main() {}

struct Folder;

trait Visitor {
    fn visit_folder(&mut self, folder: &Folder);
}

trait Entry {
    fn accept(&self, visitor: &mut dyn Visitor) {
        visitor.visit_folder(self);
    }
}

fn main() {}

trait Storage {}

struct Disk;
impl Storage for Disk {}

fn serve(_storage: impl Storage) {}

fn main() {
    let storage: Box<dyn Storage> = Box::new(Disk);
    serve(storage);
}

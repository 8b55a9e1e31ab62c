struct Transaction(Vec<String>);
struct Committed(usize);

impl Transaction {
    fn commit(self) -> Committed {
        Committed(self.0.len())
    }
}

fn main() {
    let transaction = Transaction(Vec::new());
    transaction.commit();
    transaction.commit();
}

struct Parcel {
    note: Option<String>,
}

impl Parcel {
    fn note_length(&self) -> usize {
        self.note.map(|note| note.len()).unwrap_or(0)
    }
}

fn main() {
    let parcel = Parcel {
        note: Some("side door".to_string()),
    };
    println!("{} characters", parcel.note_length());
}

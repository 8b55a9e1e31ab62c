struct Parcel {
    note: Option<String>,
}

impl Parcel {
    fn note_length(&self) -> usize {
        self.note.as_ref().map(|note| note.len()).unwrap_or(0)
    }

    fn mark_urgent(&mut self) {
        if let Some(note) = &mut self.note {
            note.push_str(", urgent");
        }
    }
}

fn main() {
    let mut parcel = Parcel {
        note: Some("side door".to_string()),
    };
    println!("{} characters", parcel.note_length());

    parcel.mark_urgent();
    println!("{}", parcel.note.as_deref().unwrap_or("no note"));
}

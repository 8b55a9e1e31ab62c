struct Reader<'a> {
    rest: &'a [u8],
}

impl<'a> Reader<'a> {
    /// Reads a length byte, then that many bytes.
    fn field(&mut self) -> Option<&'a [u8]> {
        let (&length, rest) = self.rest.split_first()?;
        let (field, rest) = rest.split_at_checked(length.into())?;
        self.rest = rest;
        Some(field)
    }
}

fn main() {
    let packet = vec![1, 7, 2, 20, 21];
    let mut reader = Reader { rest: &packet };

    let topic = reader.field().unwrap_or_default();
    let payload = reader.field().unwrap_or_default();
    println!("topic {topic:?}, payload {payload:?}");
}

struct Playlist<'a> {
    tracks: Vec<String>,
    playing: Option<&'a String>,
}

impl<'a> Playlist<'a> {
    fn start(&mut self) {
        self.playing = self.tracks.first();
    }
}

fn main() {}

#[derive(Clone)]
struct Playlist {
    tracks: Vec<String>,
}

fn add(mut playlist: Playlist, track: &str) {
    playlist.tracks.push(track.to_string());
}

fn show(label: &str, playlist: Playlist) {
    println!("{label}: {}", playlist.tracks.join(", "));
}

fn main() {
    let tracks = vec!["Intro".to_string()];
    let playlist = Playlist { tracks };

    show("before", playlist.clone());
    add(playlist.clone(), "Encore");
    show("after", playlist);
}

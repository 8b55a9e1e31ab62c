interface Playlist {
  tracks: string[];
}

function add(playlist: Playlist, track: string): void {
  playlist.tracks.push(track);
}

function show(label: string, playlist: Playlist): void {
  console.log(`${label}: ${playlist.tracks.join(", ")}`);
}

const playlist: Playlist = { tracks: ["Intro"] };
const backup = structuredClone(playlist);

show("before", playlist);
add(playlist, "Encore");
show("after", playlist);
show("backup", backup);

const playlist = { tracks: ["Intro"] };
// A new object, but the same array.
const backup = { ...playlist };

playlist.tracks.push("Encore");
console.log(`backup: ${backup.tracks.join(", ")}`);

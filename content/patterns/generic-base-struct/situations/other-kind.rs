struct Asset<D> {
    data: D,
}

struct Video;
struct Photo;

impl Asset<Video> {
    fn play(&self) {}
}

fn main() {
    Asset { data: Photo }.play();
}

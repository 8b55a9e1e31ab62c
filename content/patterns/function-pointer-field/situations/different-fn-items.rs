fn play() {
    println!("playing");
}

fn pause() {
    println!("paused");
}

fn main() {
    let mut action = play;
    action();
    action = pause;
    action();
}

static mut PLAYER_NAME: &str = "guest";

fn main() {
    PLAYER_NAME = "admin";
}

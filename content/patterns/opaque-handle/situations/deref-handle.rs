pub struct Game {
    score: u32,
}

#[unsafe(no_mangle)]
pub extern "C" fn game_score(game: *const Game) -> u32 {
    (*game).score
}

fn main() {}

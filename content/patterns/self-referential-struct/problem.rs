struct Script<'a> {
    text: String,
    cues: Vec<&'a str>,
}

impl Script<'_> {
    fn parse(text: String) -> Self {
        let cues = text.split(';').collect();
        Script { text, cues }
    }
}

fn main() {
    let script = Script::parse("lights;music;curtain".into());

    println!("{} bytes", script.text.len());
    for cue in &script.cues {
        println!("cue: {cue}");
    }
}

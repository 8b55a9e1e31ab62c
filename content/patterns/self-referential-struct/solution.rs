use std::ops::Range;

struct Script {
    text: String,
    cues: Vec<Range<usize>>,
}

impl Script {
    fn parse(text: String) -> Self {
        let mut cues = Vec::new();
        let mut start = 0;
        for cue in text.split(';') {
            let end = start + cue.len();
            cues.push(start..end);
            start = end + 1;
        }
        Script { text, cues }
    }

    fn cues(&self) -> impl Iterator<Item = &str> {
        self.cues.iter().map(|range| &self.text[range.clone()])
    }
}

fn main() {
    let script = Script::parse("lights;music;curtain".into());

    println!("{} bytes", script.text.len());
    for cue in script.cues() {
        println!("cue: {cue}");
    }
}

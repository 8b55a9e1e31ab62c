struct Recorder {
    samples: Option<Vec<f32>>,
}

impl Recorder {
    fn record(&mut self, sample: f32) {
        self.samples.unwrap().push(sample);
    }
}

fn main() {}

#[derive(Default)]
struct Spooler {
    jobs: Vec<Box<dyn FnOnce()>>,
}

impl Spooler {
    fn defer(&mut self, job: impl FnOnce() + 'static) {
        self.jobs.push(Box::new(job));
    }
}

fn print_later(spooler: &mut Spooler, file: &str) {
    let file = file.to_string();
    spooler.defer(move || println!("printing {file}"));
}

fn main() {
    let mut spooler = Spooler::default();
    for number in 1..=2 {
        let file = format!("invoice-{number}.pdf");
        print_later(&mut spooler, &file);
    }

    println!("{} queued", spooler.jobs.len());
    for job in spooler.jobs {
        job();
    }
}

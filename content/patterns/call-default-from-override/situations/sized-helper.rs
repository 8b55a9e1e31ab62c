trait Task {
    fn name(&self) -> String;

    fn start(&self) {
        default_start(self);
    }
}

fn default_start<T: Task>(task: &T) {
    println!("starting {}", task.name());
}

fn main() {}

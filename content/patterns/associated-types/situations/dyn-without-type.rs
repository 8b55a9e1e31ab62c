trait Command {
    type Reply;

    fn run(&self) -> Self::Reply;
}

struct Queue {
    commands: Vec<Box<dyn Command>>,
}

fn main() {}

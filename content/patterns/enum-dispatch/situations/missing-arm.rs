enum Status {
    Queued,
    Running,
    Failed(String),
}

fn main() {
    match Status::Queued {
        Status::Queued => println!("waiting"),
        Status::Running => println!("busy"),
    }
}

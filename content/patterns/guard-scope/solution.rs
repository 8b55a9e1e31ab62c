use std::sync::Mutex;

type Job = (&'static str, u32);

fn next_job(queue: &Mutex<Vec<Job>>) -> Option<Job> {
    // The guard is dropped before the caller sees the job.
    queue.lock().unwrap().pop()
}

fn main() {
    let queue = Mutex::new(vec![("poster", 2), ("memo", 1)]);

    while let Some((name, pages)) = next_job(&queue) {
        println!("printed a page of {name}");
        if pages > 1 {
            queue.lock().unwrap().push((name, pages - 1));
        }
    }

    let left: Vec<Job> = queue.into_inner().unwrap();
    println!("{} jobs left", left.len());
}

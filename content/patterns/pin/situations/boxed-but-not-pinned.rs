async fn run(job: Box<dyn Future<Output = u32>>) -> u32 {
    job.await
}

fn main() {}

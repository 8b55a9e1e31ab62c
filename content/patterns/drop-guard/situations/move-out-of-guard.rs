struct TempDir {
    path: String,
}

impl Drop for TempDir {
    fn drop(&mut self) {
        println!("removing {}", self.path);
    }
}

fn main() {
    let path = "build".to_string();
    let dir = TempDir { path };
    let kept = dir.path;
    println!("keeping {kept}");
}

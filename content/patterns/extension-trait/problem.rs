use std::time::Duration;

impl Duration {
    fn clock(&self) -> String {
        let seconds = self.as_secs();
        format!("{}:{:02}", seconds / 60, seconds % 60)
    }
}

fn main() {}

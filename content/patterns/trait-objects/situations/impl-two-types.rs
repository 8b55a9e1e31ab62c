trait Cache {}

struct Memory;
struct Disk;
impl Cache for Memory {}
impl Cache for Disk {}

fn cache(persistent: bool) -> impl Cache {
    if persistent { Disk } else { Memory }
}

fn main() {}

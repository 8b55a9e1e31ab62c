fn unload(bays: &mut [Option<String>; 4], bay: usize) -> Option<String> {
    bays[bay]
}

fn main() {}

#![deny(dangling_pointers_from_locals)]

fn default_volume() -> *const u8 {
    let volume = 80;
    &volume
}

fn main() {
    println!("{}", default_volume().is_null());
}

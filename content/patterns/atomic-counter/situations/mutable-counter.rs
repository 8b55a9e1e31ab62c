static mut NEXT_TICKET: u32 = 1;

fn next_ticket() -> u32 {
    NEXT_TICKET += 1;
    NEXT_TICKET
}

fn main() {
    println!("ticket {}", next_ticket());
}

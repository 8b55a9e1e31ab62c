mod queue {
    pub struct Ticket {
        number: u32,
    }

    impl Ticket {
        pub fn number(&self) -> u32 {
            self.number
        }
    }
}

fn main() {
    let ticket = queue::Ticket { number: 1 };
    println!("now serving {}", ticket.number());
}

struct Ticket<D> {
    id: u32,
    votes: u32,
    details: D,
}

struct Bug {
    crashes: bool,
}

struct Idea;

impl<D> Ticket<D> {
    fn new(id: u32, details: D) -> Self {
        let votes = 0;
        Self { id, votes, details }
    }
}

impl Ticket<Bug> {
    fn is_urgent(&self) -> bool {
        self.details.crashes && self.votes > 0
    }
}

fn upvote<D>(ticket: &mut Ticket<D>) {
    ticket.votes += 1;
    println!("#{} votes: {}", ticket.id, ticket.votes);
}

fn main() {
    let mut bug = Ticket::new(7, Bug { crashes: true });
    let mut idea = Ticket::new(8, Idea);
    upvote(&mut bug);
    upvote(&mut idea);
    println!("#{} urgent: {}", bug.id, bug.is_urgent());
}

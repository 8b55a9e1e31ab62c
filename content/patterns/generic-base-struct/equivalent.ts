interface Ticket<D> {
  id: number;
  votes: number;
  details: D;
}

interface Bug {
  crashes: boolean;
}

type Idea = null;

function newTicket<D>(id: number, details: D): Ticket<D> {
  return { id, votes: 0, details };
}

function isUrgent(ticket: Ticket<Bug>): boolean {
  return ticket.details.crashes && ticket.votes > 0;
}

function upvote(ticket: Ticket<unknown>): void {
  ticket.votes += 1;
  console.log(`#${ticket.id} votes: ${ticket.votes}`);
}

const bug = newTicket<Bug>(7, { crashes: true });
const idea = newTicket<Idea>(8, null);
upvote(bug);
upvote(idea);
console.log(`#${bug.id} urgent: ${isUrgent(bug)}`);

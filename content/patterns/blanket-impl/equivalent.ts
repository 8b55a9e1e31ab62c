interface Timed {
  endsAt(): number;
}

function status(item: Timed, now: number): string {
  const left = item.endsAt() - now;
  return left > 0 ? `${left} minutes left` : "expired";
}

const session = {
  started: 50,
  endsAt() {
    return this.started + 30;
  },
};

const invite = {
  deadline: 45,
  endsAt() {
    return this.deadline;
  },
};

console.log(status(session, 60));
console.log(status(invite, 60));

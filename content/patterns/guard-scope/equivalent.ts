interface Job {
  name: string;
  pages: number;
}

const queue: Job[] = [
  { name: "poster", pages: 2 },
  { name: "memo", pages: 1 },
];

for (let job = queue.pop(); job; job = queue.pop()) {
  const { name, pages } = job;
  console.log(`printed a page of ${name}`);
  if (pages > 1) queue.push({ name, pages: pages - 1 });
}

console.log(`${queue.length} jobs left`);

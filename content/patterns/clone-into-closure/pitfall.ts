const jobs: (() => void)[] = [];

let to = "design";
jobs.push(() => console.log(`${to}: your report is due`));
to = "support";
jobs.push(() => console.log(`${to}: your rota is ready`));

// Both closures share one `to`, so design hears nothing.
for (const job of jobs) job();

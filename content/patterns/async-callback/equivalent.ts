type Hook = (build: number) => Promise<void>;

const yieldNow = () => new Promise((done) => setTimeout(done));

function announce(channel: string): Hook {
  return async (build) => {
    await yieldNow();
    console.log(`${channel}: build ${build} is live`);
  };
}

async function waitUntil(ready: () => Promise<boolean>) {
  while (!(await ready())) console.log("not ready");
}

let replicas = 0;
await waitUntil(async () => {
  await yieldNow();
  replicas += 1;
  return replicas === 3;
});

const hooks = [announce("chat"), announce("mail")];
for (const hook of hooks) await hook(41);

const told: string[] = [];

["chat", "mail"].forEach(async (channel) => {
  await new Promise((resolve) => setTimeout(resolve));
  told.push(channel);
});

console.log(`told ${told.length} of 2 channels`);

const form: Record<string, unknown> = { red: "128" };

// Still the string "128", so `+` joins instead of adding.
const red = form.red as number;
console.log(`brighter red: ${red + 10}`);

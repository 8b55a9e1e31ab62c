function count(text: string, set = " "): number {
  return [...text].filter((char) => set.includes(char)).length;
}

// The string lives for as long as anything refers to it.
const line = "to be, or not to be";

console.log(`spaces: ${count(line)}`);
console.log(`vowels: ${count(line, "aeiou")}`);

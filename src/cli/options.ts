import { InvalidArgumentError, Option } from "commander";

export function contentOption(): Option {
  return new Option("--content <dir>", "a folder of your own patterns and notes, laid over the built-in ones");
}

export function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Expected a number above 0.");
  return Number(text);
}

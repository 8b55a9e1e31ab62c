/** A fault that the user can mend. Commands print its message without a stack trace. */
export class InputError extends Error {
  override name = "InputError";

  /** @param subject the file, folder or value at fault */
  constructor(subject: string, cause: string) {
    super(`${subject}: ${cause}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

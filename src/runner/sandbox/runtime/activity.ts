// A Worker never ends by itself, so this counts the work that is still to come, as Node's event loop does.
import { cancel, later } from "./scope.ts";

interface Observer {
  busy(): void;
  idle(): void;
}

let holds = 0;
let check: number | undefined;
let observer: Observer | undefined;

export function observeActivity(next: Observer): void {
  observer = next;
}

/** Keeps the run going until the returned function is called. */
export function hold(): () => void {
  let held = true;
  holds += 1;
  cancel(check);
  observer?.busy();
  return () => {
    if (!held) return;
    held = false;
    holds -= 1;
    if (holds > 0) return;
    // Two turns, since a rejection that nobody handles is announced in a turn of its own.
    check = later(() => {
      check = later(() => observer?.idle());
    });
  };
}

/** Says that code is running now, which may start more work. */
export const wake = (): void => hold()();

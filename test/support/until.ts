import { setTimeout as pause } from "node:timers/promises";

/** Waits for a condition, and gives the first truthy value. The deadline only keeps a failure from hanging. */
export async function until<Value>(what: string, look: () => Value | Promise<Value>, seconds = 60) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await pause(25)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}`);
}

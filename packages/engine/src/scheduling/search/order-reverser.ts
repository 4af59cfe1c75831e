import type { Instance } from "./instance.ts";

const DIGIT_BITS = 10;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/**
 * Turns a schedule into the order for a pass in the other direction: the last to finish comes first. Building
 * in that order closes the gaps that the schedule left, which is forward-backward improvement.
 */
export class OrderReverser {
  private readonly durations: Int32Array;
  /** Pairs of a task and a successor that may finish before it, from the last such task to the first. */
  private readonly overtakers: Int32Array;
  private readonly keys: Int32Array;
  private readonly spare: Int32Array;
  private readonly counts = new Int32Array(DIGIT_MASK + 2);

  constructor({ durations, successors, order }: Instance) {
    this.durations = durations;
    this.keys = new Int32Array(order.length);
    this.spare = new Int32Array(order.length);
    const links = Array.from(order.toReversed()).flatMap((own) =>
      successors[own].map((link) => ({ own, ...link })),
    );
    const anyOvertakes = links.some(({ own, task, gap }) => gap + durations[task] < durations[own]);
    this.overtakers = Int32Array.from(anyOvertakes ? links.flatMap(({ own, task }) => [own, task]) : []);
  }

  /** `order` is the one that built `starts`. Ties keep its reverse, so every link is still respected. */
  reverse(order: Int32Array, starts: Int32Array, end: number, reversed: Int32Array): void {
    const { durations, keys, overtakers, spare } = this;
    const count = order.length;
    let largestKey = 0;
    for (let position = 0; position < count; position++) {
      const task = order[count - 1 - position];
      spare[position] = task;
      keys[task] = end - starts[task] - durations[task];
      largestKey = Math.max(largestKey, keys[task]);
    }
    for (let pair = 0; pair < overtakers.length; pair += 2) {
      keys[overtakers[pair]] = Math.max(keys[overtakers[pair]], keys[overtakers[pair + 1]]);
    }
    this.sortByDigit(0, largestKey, reversed);
    for (let shift = DIGIT_BITS; shift < 30 && largestKey >> shift > 0; shift += DIGIT_BITS) {
      spare.set(reversed);
      this.sortByDigit(shift, largestKey, reversed);
    }
  }

  /** One stable pass of a radix sort, from `spare` into `sorted`. */
  private sortByDigit(shift: number, largestKey: number, sorted: Int32Array): void {
    const { keys, spare, counts } = this;
    const digits = Math.min(largestKey >> shift, DIGIT_MASK) + 1;
    counts.fill(0, 0, digits + 1);
    for (let task = 0; task < keys.length; task++) counts[((keys[task] >> shift) & DIGIT_MASK) + 1]++;
    for (let digit = 1; digit < digits; digit++) counts[digit] += counts[digit - 1];
    for (let position = 0; position < spare.length; position++) {
      const task = spare[position];
      sorted[counts[(keys[task] >> shift) & DIGIT_MASK]++] = task;
    }
  }
}

import { FOR_EVER } from "./instance.ts";

export const FORWARD = 0;
export const BACKWARD = 1;
export type Direction = typeof FORWARD | typeof BACKWARD;

/** One solution, seen from both ends. The search reuses these, so that it allocates little as it runs. */
export class Candidate {
  /** By direction, the order to build it in. */
  readonly orders: readonly [Int32Array, Int32Array];
  /** Of its latest forward pass. */
  readonly starts: Int32Array;
  /** The last finish. */
  end = FOR_EVER;

  constructor(taskCount: number) {
    this.orders = [new Int32Array(taskCount), new Int32Array(taskCount)];
    this.starts = new Int32Array(taskCount);
  }

  distanceFrom({ starts }: Candidate): number {
    let total = 0;
    for (let task = 0; task < starts.length; task++) total += Math.abs(starts[task] - this.starts[task]);
    return total;
  }
}

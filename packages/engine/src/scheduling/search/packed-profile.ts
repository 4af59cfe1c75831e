import { FOR_EVER } from "./instance.ts";
import type { ResourceBank } from "./resource-banks.ts";

/** What is free of one bank of resources over time. The search spends most of its time here. */
export class PackedProfile {
  /** Steps passed over so far: a measure of work that is the same on every machine. */
  stepsVisited = 0;
  private readonly bank: ResourceBank;
  private readonly guards: number;
  private readonly ticks: Int32Array;
  private readonly free: Int32Array;
  private lastStep = 0;
  /** The steps on which the fit found last begins, and before which it ends. */
  private fitFirst = 0;
  private fitEnd = 0;

  constructor(bank: ResourceBank) {
    this.bank = bank;
    this.guards = bank.guards;
    this.ticks = new Int32Array(bank.capacity.length + 2 * bank.demands.size + 2);
    this.free = new Int32Array(this.ticks.length);
  }

  clear(): void {
    const { capacity } = this.bank;
    for (let step = 0; step < capacity.length; step++) {
      this.ticks[step] = capacity[step].from;
      this.free[step] = capacity[step].word;
    }
    this.lastStep = capacity.length - 1;
    this.ticks[capacity.length] = FOR_EVER;
  }

  /** The first start from `tick` on at which the packed demand is free for `duration`. */
  earliestFit(tick: number, duration: number, demand: number): number {
    const { ticks, free, guards } = this;
    // Tasks come roughly in order of time, so the step is near the end.
    let first = this.lastStep;
    while (ticks[first] > tick) first--;
    this.stepsVisited += this.lastStep - first;
    let start = tick;
    let step = first;
    do {
      const isShort = ((free[step] - demand) & guards) !== guards;
      step++;
      if (isShort) {
        first = step;
        start = ticks[step];
      }
    } while (ticks[step] < start + duration);
    this.fitFirst = first;
    this.fitEnd = step;
    return start;
  }

  /** Takes the room that `earliestFit` has just found. */
  takeFit(start: number, duration: number, demand: number): void {
    const { ticks, free } = this;
    let first = this.fitFirst;
    let end = this.fitEnd;
    if (ticks[end] > start + duration) this.split(end - 1, start + duration);
    if (ticks[first] < start) {
      this.split(first++, start);
      end++;
    }
    for (let step = first; step < end; step++) free[step] -= demand;
  }

  private split(step: number, tick: number): void {
    const { ticks, free } = this;
    for (let later = ++this.lastStep; later > step; later--) {
      ticks[later + 1] = ticks[later];
      free[later] = free[later - 1];
    }
    ticks[step + 1] = tick;
  }
}

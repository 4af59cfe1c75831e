import { FOR_EVER } from "./instance.ts";
import type { ResourceBank } from "./resource-banks.ts";

const STEPS_A_FIT = 15;
/** Every bit set, so that no demand borrows a guard bit. */
const UNLIMITED = -1;

/** What is free of one bank of resources over time. The search spends most of its time here. */
export class PackedProfile {
  /** A measure of the work done so far. */
  stepsTaken = 0;
  private readonly bank: ResourceBank;
  private readonly guards: number;
  private readonly ticks: Int32Array;
  private readonly free: Int32Array;
  private lastStep = 0;
  private changesKnown = 0;
  private knownUntil = 0;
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
    this.lastStep = 0;
    this.changesKnown = 0;
    this.ticks[0] = -FOR_EVER;
    this.addNextChange();
  }

  /** The first start from `tick` on at which the packed demand is free for `duration`. */
  earliestFit(tick: number, duration: number, demand: number): number {
    let start = tick;
    do {
      while (start + duration > this.knownUntil) this.addNextChange();
      start = this.scan(start, duration, demand);
    } while (start + duration > this.knownUntil);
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

  /**
   * Changes of capacity are added only as tasks reach them, or every booking would have to shift years of
   * time off along. Until then, a last step of unlimited room stands in for them.
   */
  private addNextChange(): void {
    const { capacity } = this.bank;
    this.free[this.lastStep] = capacity[this.changesKnown++].word;
    this.knownUntil = this.changesKnown < capacity.length ? capacity[this.changesKnown].from : FOR_EVER;
    if (this.knownUntil < FOR_EVER) {
      this.ticks[++this.lastStep] = this.knownUntil;
      this.free[this.lastStep] = UNLIMITED;
    }
    this.ticks[this.lastStep + 1] = FOR_EVER;
  }

  private scan(tick: number, duration: number, demand: number): number {
    const { ticks, free, guards } = this;
    // Tasks come roughly in order of time, so the step is near the end.
    let first = this.lastStep;
    while (ticks[first] > tick) first--;
    this.stepsTaken += STEPS_A_FIT + this.lastStep - first;
    let finish = tick + duration;
    let step = first;
    let stepEnd: number;
    do {
      const isShort = ((free[step] - demand) & guards) !== guards;
      stepEnd = ticks[++step];
      if (isShort) {
        first = step;
        finish = stepEnd + duration;
      }
    } while (stepEnd < finish);
    this.fitFirst = first;
    this.fitEnd = step;
    return finish - duration;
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

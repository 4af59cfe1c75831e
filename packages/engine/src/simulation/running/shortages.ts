import { countAtMost, EPSILON } from "../../numbers.ts";
import { emptyLists } from "../layout/lists.ts";
import { type ResourceLayout, withMargin } from "../layout/resource-layout.ts";

interface Holding {
  readonly task: number;
  readonly units: number;
}

/**
 * Looks after the resources whose capacity changes. A task starts only where its 50% estimate fits. If it
 * then overruns into a stretch without room for it, as with time off, it pauses until there is room again.
 */
export class Shortages {
  private readonly resources: ResourceLayout;
  private readonly workEnds: Float64Array;
  private readonly changing: readonly number[];
  private readonly stepDays: readonly Float64Array[];
  private readonly holdings: Holding[][];
  /** Set by `hasRoom`: the day until which its answer stands. */
  private standsUntil = 0;

  constructor(resources: ResourceLayout, workEnds: Float64Array) {
    const { capacities } = resources;
    this.resources = resources;
    this.workEnds = workEnds;
    this.changing = [...capacities.keys()].filter((resource) => capacities[resource].length > 1);
    this.stepDays = capacities.map((steps) => Float64Array.from(steps, (step) => step.from));
    this.holdings = emptyLists(capacities.length);
  }

  reset(): void {
    for (const resource of this.changing) this.holdings[resource].length = 0;
  }

  /** For a task that starts on `day`. No task on the same resource may start earlier afterwards. */
  hold(task: number, day: number): void {
    const { demands, units, capacities } = this.resources;
    for (let demand = demands.offsets[task]; demand < demands.offsets[task + 1]; demand++) {
      const resource = demands.items[demand];
      if (capacities[resource].length === 1) continue;
      const holdings = this.holdings[resource];
      let kept = 0;
      for (const holding of holdings) {
        if (this.workEnds[holding.task] > day) holdings[kept++] = holding;
      }
      holdings[kept] = { task, units: units[demand] };
      while (holdings.length > kept + 1) holdings.pop();
    }
  }

  earliestFit(task: number, from: number, estimate: number): number {
    let start = from;
    for (let day = from; day < start + estimate - EPSILON; day = this.standsUntil) {
      if (!this.hasRoom(task, day) && Number.isFinite(this.standsUntil)) start = this.standsUntil;
    }
    return start;
  }

  endOfWork(task: number, start: number, duration: number): number {
    let end = start + duration;
    for (let day = start; day < end - EPSILON; day = this.standsUntil) {
      if (!this.hasRoom(task, day) && Number.isFinite(this.standsUntil)) end += this.standsUntil - day;
    }
    return end;
  }

  private hasRoom(task: number, day: number): boolean {
    const { demands, units, capacities } = this.resources;
    let roomUntil = Number.POSITIVE_INFINITY;
    for (let demand = demands.offsets[task]; demand < demands.offsets[task + 1]; demand++) {
      const resource = demands.items[demand];
      const steps = capacities[resource];
      if (steps.length === 1) continue;
      const nextStep = Math.max(1, countAtMost(this.stepDays[resource], day + EPSILON));
      const nextChange = nextStep < steps.length ? steps[nextStep].from : Number.POSITIVE_INFINITY;
      let free = withMargin(steps[nextStep - 1].units);
      let nextFreed = Number.POSITIVE_INFINITY;
      for (const holding of this.holdings[resource]) {
        const end = this.workEnds[holding.task];
        if (end <= day + EPSILON) continue;
        free -= holding.units;
        nextFreed = Math.min(nextFreed, end);
      }
      if (free < units[demand]) {
        this.standsUntil = Math.min(nextChange, nextFreed);
        return false;
      }
      roomUntil = Math.min(roomUntil, nextChange);
    }
    this.standsUntil = roomUntil;
    return true;
  }
}

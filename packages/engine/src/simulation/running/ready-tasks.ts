import type { ResourceLayout } from "../layout/resource-layout.ts";

/** The tasks that wait only for resources, and the units that are free for them. */
export class ReadyTasks {
  private readonly resources: ResourceLayout;
  private readonly free: Float64Array;
  /** One bit a task. */
  private readonly ready: Int32Array;

  constructor(resources: ResourceLayout, taskCount: number) {
    this.resources = resources;
    this.free = new Float64Array(resources.capacities.length);
    this.ready = new Int32Array((taskCount >> 5) + 1);
  }

  reset(): void {
    this.free.set(this.resources.steadyCapacities);
    this.ready.fill(0);
  }

  add(task: number): void {
    this.ready[task >> 5] |= 1 << task;
  }

  /** The first ready task from `first` on whose units are free, or -1. */
  nextThatFits(first: number): number {
    const { ready, free } = this;
    const { demands, units } = this.resources;
    let mask = -1 << first;
    for (let word = first >> 5; word < ready.length; word++, mask = -1) {
      for (let bits = ready[word] & mask; bits !== 0; bits &= bits - 1) {
        const task = (word << 5) + 31 - Math.clz32(bits & -bits);
        const last = demands.offsets[task + 1];
        let demand = demands.offsets[task];
        while (demand < last && units[demand] <= free[demands.items[demand]]) demand++;
        if (demand === last) return task;
      }
    }
    return -1;
  }

  take(task: number): void {
    const { demands, units } = this.resources;
    this.ready[task >> 5] &= ~(1 << task);
    for (let demand = demands.offsets[task], last = demands.offsets[task + 1]; demand < last; demand++) {
      this.free[demands.items[demand]] -= units[demand];
    }
  }

  giveBack(task: number): void {
    const { demands, units } = this.resources;
    for (let demand = demands.offsets[task], last = demands.offsets[task + 1]; demand < last; demand++) {
      this.free[demands.items[demand]] += units[demand];
    }
  }
}

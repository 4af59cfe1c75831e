import type { ResourceLayout } from "../layout/resource-layout.ts";

/**
 * Hands out resources to tasks that come in planned order. No task starts before the one ahead of it in a
 * resource's line, so it is enough to know who holds units, sorted by when they give them back.
 */
export class ResourceLines {
  private readonly resources: ResourceLayout;
  private readonly free: Float64Array;
  private readonly lastStarts: Float64Array;
  /** Each resource's holders lie from its head up to its tail, in `heldUntil` and `heldUnits`. */
  private readonly heads: Int32Array;
  private readonly tails: Int32Array;
  private readonly heldUntil: Float64Array;
  private readonly heldUnits: Float64Array;

  constructor(resources: ResourceLayout) {
    const count = resources.capacities.length;
    this.resources = resources;
    this.free = new Float64Array(count);
    this.lastStarts = new Float64Array(count);
    this.heads = new Int32Array(count);
    this.tails = new Int32Array(count);
    this.heldUntil = new Float64Array(resources.units.length);
    this.heldUnits = new Float64Array(resources.units.length);
  }

  reset(): void {
    const { peakCapacities, lines } = this.resources;
    for (let resource = 0; resource < peakCapacities.length; resource++) {
      this.free[resource] = peakCapacities[resource];
      this.lastStarts[resource] = Number.NEGATIVE_INFINITY;
      this.heads[resource] = lines.offsets[resource];
      this.tails[resource] = lines.offsets[resource];
    }
  }

  /** The first day on which it is the task's turn and its units are free. It must then `hold` them. */
  waitForTurn(task: number, from: number): number {
    const { free, lastStarts, heads, tails, heldUntil, heldUnits } = this;
    const { demands, units } = this.resources;
    let day = from;
    for (let demand = demands.offsets[task], last = demands.offsets[task + 1]; demand < last; demand++) {
      const resource = demands.items[demand];
      if (lastStarts[resource] > day) day = lastStarts[resource];
      while (free[resource] < units[demand] && heads[resource] < tails[resource]) {
        const holder = heads[resource]++;
        free[resource] += heldUnits[holder];
        if (heldUntil[holder] > day) day = heldUntil[holder];
      }
    }
    return day;
  }

  hold(task: number, start: number, end: number): void {
    const { free, lastStarts, heads, tails, heldUntil, heldUnits } = this;
    const { demands, units } = this.resources;
    for (let demand = demands.offsets[task], last = demands.offsets[task + 1]; demand < last; demand++) {
      const resource = demands.items[demand];
      lastStarts[resource] = start;
      free[resource] -= units[demand];
      let slot = tails[resource]++;
      for (const head = heads[resource]; slot > head && heldUntil[slot - 1] > end; slot--) {
        heldUntil[slot] = heldUntil[slot - 1];
        heldUnits[slot] = heldUnits[slot - 1];
      }
      heldUntil[slot] = end;
      heldUnits[slot] = units[demand];
    }
  }
}

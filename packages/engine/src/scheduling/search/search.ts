import seedrandom from "seedrandom";
import type { Network } from "../../network/network.ts";
import { FOR_EVER, headsOf, instanceOf, mirrorOf, ticksPerDayOf } from "./instance.ts";
import { ScheduleBuilder } from "./schedule-builder.ts";

export interface SearchOptions {
  readonly seed: number;
  /** Multiplies the number of schedules that the search may try. */
  readonly effort: number;
  /** Called now and then with the share of the budget that is spent. */
  readonly onProgress?: (share: number) => void;
}

export interface SearchResult {
  /** Placing the tasks early in this order gives the shortest schedule found. */
  readonly order: Int32Array;
  /** In working days. No schedule is shorter. */
  readonly lowerBound: number;
  /** Whether the schedule is proven to be the shortest. */
  readonly isShortest: boolean;
  readonly schedulesTried: number;
}

export function searchOrder(network: Network, { seed, effort }: SearchOptions): SearchResult {
  const ticksPerDay = ticksPerDayOf(network);
  const instance = instanceOf(network, ticksPerDay);
  const mirror = mirrorOf(instance);
  const { durations } = instance;
  const [forward, backward] = [new ScheduleBuilder(instance), new ScheduleBuilder(mirror)];
  const random = seedrandom.alea(String(seed));
  const tails = headsOf(mirror, 0);
  const bound = headsOf(instance, -FOR_EVER).reduce(
    (end, head, task) => Math.max(end, head + durations[task]),
    0,
  );
  const starts = new Int32Array(durations.length);
  const sorted = (side: typeof instance, keyOf: (task: number) => number): Int32Array => {
    const keys = Float64Array.from(starts, (_, task) => keyOf(task));
    for (const own of side.order) {
      for (const { task } of side.predecessors[own]) keys[own] = Math.max(keys[own], keys[task]);
    }
    return Int32Array.from([...side.order].sort((a, b) => keys[a] - keys[b]));
  };
  const byLastFinish = (task: number): number => -starts[task] - durations[task];
  let best = { order: instance.order, end: FOR_EVER };
  let schedulesTried = 0;
  do {
    const sample = sorted(instance, (task) => -tails[task] + random() * bound * 0.3);
    const end = forward.build(sample, -FOR_EVER, starts);
    backward.build(sorted(mirror, byLastFinish), -end, starts);
    const order = sorted(instance, byLastFinish);
    const improved = forward.build(order, -FOR_EVER, starts);
    if (improved < best.end) best = { order, end: improved };
    schedulesTried += 3;
  } while (best.end > bound && schedulesTried * durations.length < 100_000 * effort);
  return {
    order: best.order,
    lowerBound: bound / ticksPerDay,
    isShortest: best.end <= bound,
    schedulesTried,
  };
}

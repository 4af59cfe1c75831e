import type { Timeline } from "../../calendar/timeline.ts";
import { countAtMost, EPSILON } from "../../numbers.ts";
import { finishAtShare } from "../forecast.ts";
import type { FinishBin } from "../scenario.ts";

const MOST_BINS = 40;
/** The share of runs at the long end that the last bin takes in, so that a few do not squeeze the rest. */
const TAIL = 0.002;
/** An hour of the default working day. */
const NARROWEST = 0.125;

type Bin = Omit<FinishBin, "share">;

/** Bins that cover every scenario's ascending finishes. They are whole days, or halves of one, and so on. */
export function binEdges(scenarios: readonly Float64Array[], timeline: Timeline): Bin[] {
  const first = Math.min(...scenarios.map((finishes) => finishes[0]));
  const last = Math.max(...scenarios.map((finishes) => finishAtShare(finishes, 1 - TAIL)));
  const wanted = Math.max(NARROWEST, (last - first) / (MOST_BINS - 1));
  const width = wanted > 1 ? Math.ceil(wanted) : 2 ** Math.ceil(Math.log2(wanted));
  const binOf = (day: number): number => Math.max(0, Math.ceil((day - EPSILON) / width) - 1);
  return Array.from({ length: binOf(last) - binOf(first) + 1 }, (_, index) => {
    const from = (binOf(first) + index) * width;
    return { from, to: from + width, toDate: timeline.toDate(from + width, "finish") };
  });
}

/** A bin holds the finishes after its `from`, up to and including its `to`. The last holds all the rest. */
export function distributionOf(finishes: Float64Array, bins: readonly Bin[]): FinishBin[] {
  let before = 0;
  return bins.map(({ from, to, toDate }, index) => {
    const upToEnd = index === bins.length - 1 ? finishes.length : countAtMost(finishes, to + EPSILON);
    const share = (upToEnd - before) / finishes.length;
    before = upToEnd;
    return { from, to, toDate, share };
  });
}

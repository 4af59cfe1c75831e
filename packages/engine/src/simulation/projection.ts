import type { Baseline } from "../baseline/baseline.ts";
import type { ProjectState } from "../progress/project-state.ts";
import { Releases } from "../risk/releases.ts";
import { layoutOf } from "./layout/layout.ts";
import { HoldUps } from "./running/hold-ups.ts";
import { outsetOf } from "./running/outset.ts";
import { createRunner } from "./running/runner.ts";

/** For each task in the plan's order. Times are working days from the plan's start. */
export interface Projection {
  readonly starts: Float64Array;
  readonly finishes: Float64Array;
  /** The task that holds each one up, or -1. Following it always comes to an end. */
  readonly heldBy: Int32Array;
}

/** A task may wait for the resource of one whose finish it holds in turn. */
function breakLoops(heldBy: Int32Array): void {
  const reachedFrom = new Int32Array(heldBy.length).fill(-1);
  for (let first = 0; first < heldBy.length; first++) {
    for (let task = first; task >= 0 && reachedFrom[task] < 0; task = heldBy[task]) {
      reachedFrom[task] = first;
      if (heldBy[task] >= 0 && reachedFrom[heldBy[task]] === first) heldBy[task] = -1;
    }
  }
}

/** Prepares once to dispatch the rest of a project in planned order, at its 50% estimates, from any state. */
export function createProjector(baseline: Baseline): (state: ProjectState) => Projection {
  const layout = layoutOf(baseline);
  const { planIndexes } = layout;
  const runner = createRunner(layout, "PLANNED_ORDER");
  const holdUps = new HoldUps(layout, runner.dates);

  return (state) => {
    const outset = outsetOf(layout, state);
    runner.load(outset);
    runner.run(outset.estimates, new Releases(layout, outset, "PLANNED_ORDER").days);
    const starts = new Float64Array(planIndexes.length);
    const finishes = new Float64Array(planIndexes.length);
    const heldBy = new Int32Array(planIndexes.length);
    for (let task = 0; task < planIndexes.length; task++) {
      const holder = holdUps.holderOf(task, outset);
      starts[planIndexes[task]] = runner.dates.starts[task];
      finishes[planIndexes[task]] = runner.dates.finishes[task];
      heldBy[planIndexes[task]] = holder < 0 ? -1 : planIndexes[holder];
    }
    breakLoops(heldBy);
    return { starts, finishes, heldBy };
  };
}

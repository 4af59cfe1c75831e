import type { Sampler } from "../../risk/sampler.ts";
import { HoldUps } from "../running/hold-ups.ts";
import type { TaskSums } from "./chunk.ts";
import type { Player } from "./player.ts";

export function emptyTaskSums(count: number): TaskSums {
  return {
    timesCritical: new Float64Array(count),
    draws: new Float64Array(count),
    squaredDraws: new Float64Array(count),
    drawsByFinish: new Float64Array(count),
  };
}

/** Gathers what criticality and sensitivity are worked out from. */
export class TaskMeter {
  readonly sums: TaskSums;
  private readonly holdUps: HoldUps;
  /** The last run in which each task was counted as critical. A path may pass a task twice. */
  private readonly countedIn: Int32Array;

  constructor(
    private readonly player: Player,
    private readonly sampler: Sampler,
  ) {
    const { layout } = player.variant;
    this.sums = emptyTaskSums(layout.tasks.length);
    this.holdUps = new HoldUps(layout, player.runner.dates);
    this.countedIn = new Int32Array(layout.tasks.length).fill(-1);
  }

  record(run: number, finish: number): void {
    const { timesCritical, draws, squaredDraws, drawsByFinish } = this.sums;
    this.holdUps.traceBack(this.player.variant.outset, finish, (task) => {
      if (this.countedIn[task] !== run) timesCritical[task]++;
      this.countedIn[task] = run;
    });
    const { ownFactors } = this.sampler;
    for (let task = 0; task < ownFactors.length; task++) {
      const draw = ownFactors[task] - 1;
      draws[task] += draw;
      squaredDraws[task] += draw * draw;
      drawsByFinish[task] += draw * finish;
    }
  }
}

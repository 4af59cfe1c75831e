import type { BaselineOptions } from "../baseline/baseline.ts";
import { clamp } from "../numbers.ts";
import { Draws } from "../risk/draws.ts";
import { finishAtShare } from "../simulation/forecast.ts";
import { accumulate, type PathSizer } from "./feeding-paths.ts";
import {
  type FormulaSizing,
  feedingTotaller,
  type SizingContext,
  sizeByFormula,
  taskUncertainties,
} from "./formulas.ts";

/** A large plan gets fewer runs, so that the lengths kept for all its paths stay within about 40 MB. */
const SIMULATED_DURATIONS = 5e6;
const RUNS = { least: 250, most: 4000 } as const;

export function formulaSizer(context: SizingContext, sizing: FormulaSizing): PathSizer {
  const { work } = context;
  return (paths, ends) => {
    const own = taskUncertainties(context);
    const length = accumulate(work.network, paths, own.length);
    const variance = accumulate(work.network, paths, own.variance);
    const squaredSafety = accumulate(work.network, paths, own.squaredSafety);
    const totalsOf = feedingTotaller(work, paths.isFeeding);
    return ends.map((end) => {
      const path = { length: length[end], variance: variance[end], squaredSafety: squaredSafety[end] };
      return sizeByFormula(sizing, work.network, path, () => totalsOf([end]));
    });
  };
}

function simulatedSizer({ work, settings }: SizingContext, confidence: number): PathSizer {
  const { network, remaining } = work;
  const runs = clamp(Math.round(SIMULATED_DURATIONS / network.tasks.length), RUNS.least, RUNS.most);
  return (paths, ends) => {
    const draws = new Draws(settings.seed, remaining.length);
    const drawn = ends.map(() => new Float64Array(runs));
    for (let run = 0; run < runs; run++) {
      draws.moveTo(run);
      const { sigma } = settings;
      const durations = remaining.map(
        (days, task) => days * Math.exp(sigma * (draws.normals[task] - sigma / 2)),
      );
      const lengths = accumulate(network, paths, durations);
      ends.forEach((end, buffer) => {
        drawn[buffer][run] = lengths[end];
      });
    }
    const planned = accumulate(network, paths, remaining.slice());
    return ends.map((end, buffer) =>
      Math.max(0, finishAtShare(drawn[buffer].sort(), confidence) - planned[end]),
    );
  };
}

export function feedingSizer(context: SizingContext, options: BaselineOptions): PathSizer {
  const sizing = options.feedingBufferSizing;
  return sizing === "SIMULATED" ? simulatedSizer(context, options.confidence) : formulaSizer(context, sizing);
}

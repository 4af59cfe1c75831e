import type { NetworkTask } from "../network/network.ts";
import { layoutOf } from "../simulation/layout/layout.ts";
import { type Outset, releasesOf } from "../simulation/running/outset.ts";
import type { DispatchRule } from "../simulation/scenario.ts";
import type { Situation } from "../simulation/situation.ts";

/** The deviation of the part that all tasks share, as a multiple of a task's own. */
const SHARED_SPREAD = 0.5;

/** The deviation of the logarithm of a task's duration. */
function sigmaOf({ duration, deviation }: NetworkTask, projectSigma: number): number {
  if (deviation === null || duration === 0) return projectSigma;
  return Math.sqrt(Math.log1p((deviation / duration) ** 2));
}

/** Turns one run's normal numbers into its durations. */
export class Sampler {
  readonly durations: Float64Array;
  readonly ownFactors: Float64Array;
  readonly releases: Float64Array;
  private readonly sigmas: Float64Array;
  private readonly estimates: Float64Array;
  private readonly sharedSpread: number;

  constructor({ baseline, settings }: Situation, outset: Outset, rule: DispatchRule) {
    const layout = layoutOf(baseline);
    this.durations = new Float64Array(layout.tasks.length);
    this.ownFactors = new Float64Array(layout.tasks.length).fill(1);
    this.releases = releasesOf(layout, outset, rule);
    this.sigmas = Float64Array.from(layout.tasks, (task) => sigmaOf(task, settings.sigma));
    this.estimates = outset.estimates;
    this.sharedSpread = settings.riskModel === "SHARED" ? SHARED_SPREAD : 0;
  }

  sample(normals: Float64Array): void {
    const { durations, sigmas, estimates, sharedSpread } = this;
    const shared = sharedSpread * normals[durations.length];
    for (let task = 0; task < durations.length; task++) {
      if (estimates[task] === 0) continue;
      const sigma = sigmas[task];
      const own = Math.exp(sigma * (normals[task] - sigma / 2));
      this.ownFactors[task] = own;
      durations[task] = estimates[task] * own;
      if (sharedSpread > 0) durations[task] *= Math.exp(sigma * (shared - (sigma * sharedSpread ** 2) / 2));
    }
  }
}

import { Draws } from "../risk/draws.ts";
import { DurationSampler } from "../risk/durations.ts";
import { Releases } from "../risk/releases.ts";
import type { RunProgress } from "../simulation/cutting/run-progress.ts";
import { FINISHED, NOT_STARTED, type Outset, outsetOf, RUNNING } from "../simulation/running/outset.ts";
import { createRunner, type Runner } from "../simulation/running/runner.ts";
import { WORKED, WORKING } from "../simulation/running/stages.ts";
import { addExtraDays, type Variant } from "../simulation/what-if/variant.ts";
import { type TradeOff, tradeOffOf } from "./trade-off.ts";

export const LOOK_AHEAD_RUNS = 12;

/** Decides within a run, by playing out futures of its own from what a manager would know by then. */
export class Advisor {
  private readonly known: Outset;
  private readonly runner: Runner;
  private readonly futures: Float64Array[];
  private readonly isWorthIt: TradeOff;

  private readonly releases: Float64Array;
  private readonly durations: Float64Array;

  constructor(
    variant: Variant,
    private readonly progress: RunProgress,
  ) {
    const { situation, layout, rule, outlook } = variant;
    this.known = outsetOf(layout, situation.state);
    this.runner = createRunner(layout, rule);
    this.releases = new Releases(layout, variant.outset, rule, outlook).days;
    this.isWorthIt = tradeOffOf(situation);
    const draws = new Draws(-1 - situation.settings.seed, layout.tasks.length);
    const sampler = new DurationSampler(outlook);
    this.futures = Array.from({ length: LOOK_AHEAD_RUNS }, (_, run) => {
      draws.moveTo(run);
      sampler.sample(draws.normals);
      addExtraDays(sampler.durations, variant);
      return sampler.durations.slice();
    });
    this.durations = new Float64Array(layout.tasks.length);
  }

  recommends(task: number, now: number): boolean {
    const { progress, runner, known, durations } = this;
    const cut = progress.settings.rho * progress.remainingAt(task, now);
    const running = this.observe(now);
    runner.load(known);
    let saved = 0;
    for (const future of this.futures) {
      durations.set(future);
      for (const other of running) durations[other] = known.estimates[other];
      saved += runner.run(durations, this.releases);
      durations[task] -= cut;
      saved -= runner.run(durations, this.releases);
    }
    return this.isWorthIt(saved / this.futures.length, cut * progress.layout.tasks[task].units);
  }

  private observe(now: number): number[] {
    const { known } = this;
    const { outset, runner } = this.progress;
    const { dates, gate } = runner;
    const running: number[] = [];
    known.day = now;
    for (let task = 0; task < known.phases.length; task++) {
      const stage = gate.stages[task];
      const isOver = stage === WORKED && gate.isSettled(task) && dates.finishes[task] <= now;
      known.starts[task] = stage < WORKING ? Number.NEGATIVE_INFINITY : dates.starts[task];
      known.finishes[task] = Number.NEGATIVE_INFINITY;
      if (stage < WORKING) {
        known.phases[task] = NOT_STARTED;
        known.estimates[task] = outset.estimates[task];
      } else if (isOver || outset.phases[task] === FINISHED) {
        known.phases[task] = FINISHED;
        known.finishes[task] = dates.finishes[task];
      } else {
        known.phases[task] = RUNNING;
        known.resumes[task] = now;
        known.estimates[task] = Math.max(0, dates.workEnds[task] - now);
        running.push(task);
      }
    }
    return running;
  }
}

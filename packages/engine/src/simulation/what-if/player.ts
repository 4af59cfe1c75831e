import { OverrunCuts } from "../cutting/overrun-cuts.ts";
import { createOverseer, cutsByOverrun } from "../cutting/overseers.ts";
import { RunProgress } from "../cutting/run-progress.ts";
import { EventRunner } from "../running/event-runner.ts";
import { createRunner, type Runner } from "../running/runner.ts";
import type { Variant } from "./variant.ts";

/** Plays a variant's runs under its method. */
export class Player {
  readonly runner: Runner;
  /** Each task's days cut, summed over the runs since it was last cleared. */
  readonly daysCut: Float64Array;
  private readonly durations: Float64Array;
  private readonly overrunCuts: OverrunCuts | null;
  private readonly cutsAnything: boolean;

  constructor(readonly variant: Variant) {
    const { situation, rule, layout, outset, activatedNow } = variant;
    const { settings } = situation;
    this.daysCut = new Float64Array(layout.tasks.length);
    this.durations = new Float64Array(layout.tasks.length);
    this.overrunCuts = cutsByOverrun(settings) ? new OverrunCuts(layout, outset, settings) : null;
    this.cutsAnything = settings.method !== "NONE" || activatedNow.length > 0;
    if (settings.method === "NONE" || this.overrunCuts) this.runner = createRunner(layout, rule);
    else {
      const runner = new EventRunner(layout, rule);
      const progress = new RunProgress(layout, outset, settings, runner, this.daysCut);
      runner.overseer = createOverseer(situation, rule, progress);
      this.runner = runner;
    }
    this.runner.load(outset);
  }

  /** Gives the project's finish, and leaves the drawn durations as they are for the other variants. */
  play(drawn: Float64Array, releases: Float64Array): number {
    if (!this.cutsAnything) return this.runner.run(drawn, releases);
    const { durations, daysCut, variant } = this;
    durations.set(drawn);
    for (const task of variant.activatedNow) {
      const cut = variant.situation.settings.rho * durations[task];
      durations[task] -= cut;
      daysCut[task] += cut;
    }
    this.overrunCuts?.apply(durations, daysCut);
    return this.runner.run(durations, releases);
  }
}

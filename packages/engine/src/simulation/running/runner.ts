import type { Layout } from "../layout/layout.ts";
import type { DispatchRule } from "../scenario.ts";
import { EventRunner } from "./event-runner.ts";
import type { Outset } from "./outset.ts";
import type { RunDates } from "./run-dates.ts";
import { SerialRunner } from "./serial-runner.ts";

/** Plays out the rest of a project. */
export interface Runner {
  /** Those of the last run. */
  readonly dates: RunDates;
  /** Sets where every later run begins. Call it again after changing the outset. */
  load(outset: Outset): void;
  /** Gives the project's finish, from each task's remaining days and the day before which it may not start. */
  run(durations: Float64Array, releases: Float64Array): number;
}

/** The quickest runner that can follow the rule, for runs in which nobody steps in. */
export function createRunner(layout: Layout, rule: DispatchRule): Runner {
  const isOnePass = rule === "PLANNED_ORDER" && !layout.links.hasForeseenLinks;
  return isOnePass ? new SerialRunner(layout) : new EventRunner(layout, rule);
}

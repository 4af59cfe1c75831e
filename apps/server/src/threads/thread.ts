// The entry of every thread in the pools. Each `*.thread.ts` file runs here and nowhere else.
import { InputError, type Problem } from "@tautline/engine";
import * as baselineViews from "../baselines/baseline-views.thread.ts";
import * as baselines from "../baselines/make-baseline.thread.ts";
import * as fileReading from "../files/read-files.thread.ts";
import * as fileWriting from "../files/write-files.thread.ts";
import * as assessment from "../progress/assess.thread.ts";
import * as reportChecks from "../progress/check-reports.thread.ts";
import * as lookAhead from "../progress/look-ahead.thread.ts";
import * as statuses from "../progress/statuses.thread.ts";
import * as plans from "../projects/edit-plan.thread.ts";
import { continueSample } from "../samples/continue-sample.thread.ts";
import { stageSample } from "../samples/stage-sample.thread.ts";
import { combineSimulation, playChunk, prepareSimulation } from "../simulations/simulate.thread.ts";

const QUICK_WORK = {
  ...assessment,
  ...reportChecks,
  ...statuses,
  ...baselineViews,
  ...plans,
  prepareSimulation,
  continueSample,
};
const LENGTHY_WORK = {
  ...fileReading,
  ...fileWriting,
  ...baselines,
  ...lookAhead,
  playChunk,
  combineSimulation,
  stageSample,
};
const WORK = { ...QUICK_WORK, ...LENGTHY_WORK };

export type QuickWork = typeof QUICK_WORK;
export type LengthyWork = typeof LENGTHY_WORK;

interface Assignment {
  readonly name: keyof typeof WORK;
  readonly input: unknown;
}

/** An error loses its class and its fields on the way out of a thread, so a refusal travels as data. */
export type Reply = { readonly output: unknown } | { readonly problems: readonly Problem[] };

export default async function carryOut({ name, input }: Assignment): Promise<Reply> {
  try {
    return { output: await WORK[name](input as never) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

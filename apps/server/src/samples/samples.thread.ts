import { readFile } from "node:fs/promises";
import {
  type Baseline,
  createBaseline,
  DEFAULT_BASELINE_OPTIONS,
  DEFAULT_SETTINGS,
  dateOf,
  initialState,
  type LocalDate,
  networkOf,
  type Plan,
  type Report,
  type Status,
  Tracker,
  wallTimeOf,
  type Zone,
} from "@tautline/engine";
import { readPlan } from "@tautline/formats";
import { figuresOf, timelineOf, workingDatesOf } from "../baselines/baseline-views.ts";
import type { MadeBaseline } from "../baselines/make-baseline.thread.ts";
import { newDocument } from "../documents/document.ts";
import { type StatusRequest, trackAt } from "../progress/tracked.thread.ts";
import { type NewPlan, newPlan } from "../projects/new-plan.ts";
import { movePlan } from "./move-plan.ts";
import { tellStory } from "./story.ts";

const REPORT_DATES = 10;
const STORIES_TRIED = 400;
const PACES: Record<Zone, readonly number[]> = {
  GREEN: [1, 1.05, 0.95],
  YELLOW: [1.1, 1.2, 1.3, 1.4],
  RED: [1.2, 1.3, 1.45, 1.6],
};
/** From here on the team works a little slower than planned, which keeps the alerts coming. */
const SEQUEL = { seed: 0, pace: 1.05 };

export interface Sample {
  readonly name: string;
  /** Paths within examples/. */
  readonly planFile: string;
  readonly resourcesFile?: string;
  readonly zone: Zone;
  /** The share of its planned duration that has passed by today. */
  readonly elapsed: number;
}

export interface StagedSample {
  readonly plan: NewPlan;
  readonly baseline: MadeBaseline;
  readonly reports: readonly Report[];
}

function baselineOf(plan: Plan): Baseline {
  return createBaseline({ plan, settings: DEFAULT_SETTINGS, options: DEFAULT_BASELINE_OPTIONS });
}

async function readExample(
  { name, planFile, resourcesFile }: Sample,
  today: LocalDate,
  timeZone: string,
): Promise<Plan> {
  const read = (path: string): Promise<Buffer> => readFile(new URL(`./examples/${path}`, import.meta.url));
  const resources = resourcesFile === undefined ? undefined : await read(resourcesFile);
  const { plan } = await readPlan(await read(planFile), { today, timeZone, resourcesFile: resources });
  return { ...plan, name };
}

/** Evenly spaced, and ending on the last working date before today, which is left for the user to report on. */
function reportDatesBefore(today: LocalDate, plan: Plan): LocalDate[] {
  const dates = workingDatesOf(plan, timelineOf(plan).toDay(today, "start")).filter(
    ({ date }) => date < today,
  );
  const interval = Math.ceil(dates.length / REPORT_DATES);
  return dates.filter((_, index) => (dates.length - 1 - index) % interval === 0).map(({ date }) => date);
}

/** The zone matters most, then a decision to take, then a buffer that is touched and not yet spent. */
function meritOf({ zone, alerts, bufferConsumed }: Status, wanted: Zone): number {
  const needsDecision = alerts.some(({ kind }) => kind === "ACTIVATION");
  const isUndecided = bufferConsumed !== null && bufferConsumed > 0.1 && bufferConsumed < 0.9;
  return (4 * Number(zone === wanted) + 2 * Number(needsDecision) + Number(isUndecided)) / 7;
}

function reportsLeadingTo(zone: Zone, baseline: Baseline, dates: readonly LocalDate[]): Report[] {
  const state = initialState(networkOf(baseline.plan));
  let best = { merit: -1, reports: [] as Report[] };
  for (let seed = 1; seed <= STORIES_TRIED && best.merit < 1; seed++) {
    const reports = tellStory({ seed, pace: PACES[zone][seed % PACES[zone].length] }, baseline, state, dates);
    const tracker = new Tracker({
      baseline,
      settings: DEFAULT_SETTINGS,
      progress: { reports, activations: [] },
    });
    const merit = meritOf(tracker.statusAt(dates[dates.length - 1]), zone);
    if (merit > best.merit) best = { merit, reports };
  }
  return best.reports;
}

/** An example plan, moved so that today falls part of the way through, with progress that ends in its zone. */
export async function stageSample(request: {
  sample: Sample;
  today: LocalDate;
  timeZone: string;
}): Promise<StagedSample> {
  const { sample, today, timeZone } = request;
  const example = await readExample(sample, today, timeZone);
  const partWay = timelineOf(example).toDate(sample.elapsed * baselineOf(example).plannedDuration, "finish");
  const plan = movePlan(
    example,
    Math.round((wallTimeOf(today).dateNumber - wallTimeOf(partWay).dateNumber) / 7),
  );
  const baseline = baselineOf(plan);
  return {
    plan: newPlan(plan),
    baseline: { ...figuresOf(baseline, null), document: newDocument(baseline) },
    reports: reportsLeadingTo(sample.zone, baseline, reportDatesBefore(today, plan)),
  };
}

/** Reports for the next working dates on which anything is under way. They build on whatever the user has done. */
export async function continueSample(request: StatusRequest & { days: number }): Promise<Report[]> {
  const { tracker, baseline } = await trackAt(request);
  const { state } = tracker.situationAt(request.asOf);
  const horizon = Math.max(state.day, baseline.promiseDay) + request.days + baseline.plannedDuration;
  const dates = workingDatesOf(baseline.plan, horizon).map(({ date }) => date);
  const reports = tellStory(
    SEQUEL,
    baseline,
    state,
    dates.filter((date) => date > dateOf(request.asOf)),
  );
  const played = new Set([...new Set(reports.map(({ asOf }) => asOf))].slice(0, request.days));
  return reports.filter(({ asOf }) => played.has(asOf));
}

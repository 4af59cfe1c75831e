import {
  type Baseline,
  dateOf,
  datesOfSchedule,
  type LocalDateTime,
  type Progress,
  type Status,
  type StatusSummary,
  Tracker,
} from "@tautline/engine";
import { readDocument, readReports } from "../threads/reader.ts";
import type { SummaryView, TaskStatusView } from "./status-views.ts";
import {
  type BaselineInForce,
  baselineAt,
  type ProgressSource,
  type TrackingInputs,
} from "./tracking-inputs.ts";

/** A project's progress, measured against one of its baselines. */
export interface Tracked {
  readonly tracker: Tracker;
  readonly baseline: Baseline;
  readonly baselineNumber: number;
}

export interface StatusRequest {
  readonly inputs: TrackingInputs;
  readonly asOf: LocalDateTime;
}

export async function readProgress(source: ProgressSource): Promise<Progress> {
  const { projectId, reportCount, pendingReports = [], activations } = source;
  const committed = await readReports(projectId, reportCount);
  return { reports: committed.concat(pendingReports), activations };
}

export async function trackAgainst(
  inputs: TrackingInputs,
  { document, number }: BaselineInForce,
): Promise<Tracked> {
  const baseline = await readDocument<Baseline>(document);
  const tracker = new Tracker({ baseline, settings: inputs.settings, progress: await readProgress(inputs) });
  return { tracker, baseline, baselineNumber: number };
}

export function trackAt({ inputs, asOf }: StatusRequest): Promise<Tracked> {
  return trackAgainst(inputs, baselineAt(inputs, asOf));
}

export function viewSummary(
  { tracker, baseline, baselineNumber }: Tracked,
  summary: StatusSummary,
): SummaryView {
  return {
    ...summary,
    date: dateOf(summary.asOf),
    earnedScheduleDate: tracker.network.timeline.toDate(summary.earnedSchedule, "finish"),
    baselineNumber,
    promiseDay: baseline.promiseDay,
    promiseDate: baseline.promiseDate,
  };
}

export function viewTasks(
  { tracker, baseline }: Tracked,
  inputs: ProgressSource,
  status: Status,
): TaskStatusView[] {
  const { network } = tracker;
  const dates = datesOfSchedule(baseline.plan, network, {
    starts: status.tasks.map((task) => task.projectedStart),
    finishes: status.tasks.map((task) => task.projectedFinish),
  });
  const activations = inputs.activations.filter(({ asOf }) => dateOf(asOf) <= dateOf(status.asOf));
  const activatedKeys = new Set(activations.map(({ taskKey }) => taskKey));
  return status.tasks.map((task, index) => ({
    ...task,
    name: baseline.plan.tasks[index].name,
    group: baseline.plan.tasks[index].group ?? [],
    duration: baseline.plan.tasks[index].duration,
    critical: baseline.tasks[index].critical,
    activated: activatedKeys.has(task.key),
    projectedStartDate: dates[index].startDate,
    projectedFinishDate: dates[index].finishDate,
    reportedDate: task.reportedAt === null ? null : network.timeline.toDate(task.reportedAt, "finish"),
  }));
}

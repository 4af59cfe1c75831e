import { listKeys, nearlyEqual, type Plan, type Resource, type Task } from "@tautline/engine";
import { distinctNamer, withoutUndefined } from "../collections.ts";
import { type PlacedReport, reportsOf } from "../draft/actuals.ts";
import { assemblePlan } from "../draft/assemble-plan.ts";
import { largestDemands, raisedTo } from "../draft/capacities.ts";
import type { Draft } from "../draft/draft.ts";
import type { ReadPlanOptions } from "../options.ts";
import { type Findings, refusal } from "../problems.ts";
import type { PlanChanges } from "../results.ts";
import { comparePlans } from "./compare-plans.ts";
import { matchTasks } from "./match-tasks.ts";

interface NewerCopy {
  /** In the current plan's keys. */
  readonly plan: Plan;
  readonly reports: readonly PlacedReport[];
  readonly changes: PlanChanges | null;
}

/** Two unrelated files both have a task 1, so matching keys alone prove nothing. */
function refuseIfUnrelated(current: Plan, newer: Plan, matches: ReadonlyMap<Task, Task>): void {
  const namesakes = [...matches].filter(([task, counterpart]) => task.name === counterpart.name).length;
  if (namesakes >= Math.min(current.tasks.length, newer.tasks.length) / 4) return;
  const message = `The file does not look like a copy of this plan: only ${namesakes} of its ${newer.tasks.length} tasks are in it.`;
  throw refusal({ code: "DIFFERENT_PLAN", message });
}

/**
 * Once a task has begun, a scheduling tool rewrites its duration and cost to follow the actuals, which is
 * progress and no change of plan. Estimates that were added here stay while the duration does.
 */
function mergeTask(task: Task, before: Task, hasBegun: boolean): Task {
  const isSameEstimate = [before.duration, before.safeEstimate ?? Number.NaN].some((days) =>
    nearlyEqual(days, task.duration),
  );
  const { duration, safeEstimate, threePointEstimate } = hasBegun || isSameEstimate ? before : task;
  const { cost, fixedCost } = hasBegun || (task.cost ?? task.fixedCost) === undefined ? before : task;
  const { earliestStart } = hasBegun ? before : task;
  return withoutUndefined({
    ...task,
    key: before.key,
    duration,
    safeEstimate,
    threePointEstimate,
    cost,
    fixedCost,
    earliestStart,
  });
}

/** Capacities are often put right here and left wrong in the file, so ours stand while they are enough. */
function mergeResources(current: Plan, newer: Plan, tasks: readonly Task[], findings: Findings): Resource[] {
  const needed = largestDemands(tasks);
  const ours = new Map(current.resources.map((resource) => [resource.name, resource]));
  const differing: string[] = [];
  const merged = newer.resources.map((resource) => {
    const kept = ours.get(resource.name);
    ours.delete(resource.name);
    if (!kept) return resource;
    const demand = needed.get(resource.name) ?? 0;
    if (raisedTo(demand, kept))
      return withoutUndefined({ ...(raisedTo(demand, resource) ?? resource), contact: kept.contact });
    if (kept.capacity !== resource.capacity || kept.capacityChanges.length < resource.capacityChanges.length)
      differing.push(kept.name);
    return kept;
  });
  if (differing.length > 0) {
    const message = `The file gives other capacities or time off to these resources, and the plan's own were kept: ${listKeys(differing)}.`;
    findings.warn({ code: "CAPACITY_KEPT", message });
  }
  return [...merged, ...ours.values()];
}

/** Reads a later state of the file that a plan came from. */
export function readNewerCopy(
  draft: Draft,
  current: Plan,
  options: ReadPlanOptions,
  findings: Findings,
): NewerCopy {
  const newer = assemblePlan(draft, options, findings);
  const matches = matchTasks(current.tasks, newer.tasks, draft.keysArePositions ?? false);
  refuseIfUnrelated(current, newer, matches);
  // A new task must not inherit the reports of another whose number it has taken.
  const distinct = distinctNamer();
  for (const task of current.tasks) distinct(task.key);
  const keys = new Map(newer.tasks.map((task) => [task.key, matches.get(task)?.key ?? distinct(task.key)]));
  const keyOf = (key: string): string => keys.get(key) ?? key;

  for (const [task, before] of matches) {
    const sentence = "Tasks that have other IDs in the file keep those that their reports use.";
    if (task.key !== before.key) findings.warnOfTask("TASK_RENUMBERED", sentence, before.key);
  }

  const reports = reportsOf(draft, { statusDate: options.statusDate }, findings);
  const begun = new Set(reports.map(({ report }) => report.taskKey));
  const tasks = newer.tasks.map((task) => {
    const before = matches.get(task);
    return before ? mergeTask(task, before, begun.has(task.key)) : { ...task, key: keyOf(task.key) };
  });
  const plan: Plan = {
    ...newer,
    name: current.name,
    tasks,
    links: newer.links.map((link) => ({
      ...link,
      predecessor: keyOf(link.predecessor),
      successor: keyOf(link.successor),
    })),
    resources: mergeResources(current, newer, tasks, findings),
  };
  return {
    plan,
    reports: reports.map(({ report, position }) => ({
      report: { ...report, taskKey: keyOf(report.taskKey) },
      position,
    })),
    changes: comparePlans(current, plan),
  };
}

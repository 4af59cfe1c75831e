import { type Plan, type Task, Timeline } from "@tautline/engine";
import { groupBy } from "../collections.ts";
import { type PlanChanges, TASK_ASPECTS, type TaskAspect, type TaskChange } from "../results.ts";

/** Finer than a second, and coarser than the rounding of any file. */
const DECIMALS = 4;
const FIRST_DATE = "1900-01-01";

/** For each aspect of a task, a text that is equal whenever the aspect is. */
function describer(plan: Plan, timeline: Timeline): (task: Task) => Record<TaskAspect, string> {
  const incoming = groupBy(plan.links, (link) => link.successor);
  return ({ key, name, duration, demands, cost = 0, earliestStart }) => ({
    NAME: name,
    DURATION: duration.toFixed(DECIMALS),
    PREDECESSORS: (incoming.get(key) ?? [])
      .map(({ predecessor, type, lag }) => `${predecessor} ${type} ${lag.toFixed(DECIMALS)}`)
      .sort()
      .join(),
    DEMANDS: demands
      .map(({ resource, units }) => `${resource} ${units.toFixed(DECIMALS)}`)
      .sort()
      .join(),
    COST: cost.toFixed(2),
    EARLIEST_START: Math.max(0, timeline.toDay(earliestStart ?? FIRST_DATE, "start")).toFixed(DECIMALS),
  });
}

/** Both plans must use the same keys for the same tasks. Null when no task differs. */
export function comparePlans(current: Plan, newer: Plan): PlanChanges | null {
  const timeline = new Timeline(current.calendar, current.start);
  const [describeCurrent, describeNewer] = [current, newer].map((plan) => describer(plan, timeline));
  const currentTasks = new Map(current.tasks.map((task) => [task.key, task]));
  const newerKeys = new Set(newer.tasks.map((task) => task.key));
  const whole = ({ key, name }: Task): TaskChange => ({ key, name, aspects: [] });
  const changed = newer.tasks.flatMap((task): TaskChange[] => {
    const before = currentTasks.get(task.key);
    if (!before) return [];
    const [was, is] = [describeCurrent(before), describeNewer(task)];
    const aspects = TASK_ASPECTS.filter((aspect) => was[aspect] !== is[aspect]);
    return aspects.length > 0 ? [{ ...whole(task), aspects }] : [];
  });
  const added = newer.tasks.filter((task) => !currentTasks.has(task.key)).map(whole);
  const removed = current.tasks.filter((task) => !newerKeys.has(task.key)).map(whole);
  return added.length + removed.length + changed.length > 0 ? { added, removed, changed } : null;
}

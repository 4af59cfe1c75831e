import type { Baseline, StartReason } from "./baseline.ts";

const namesByBaseline = new WeakMap<Baseline, ReadonlyMap<string, string>>();

/** A table asks for every task's reason, so the names are indexed once a baseline. */
function labelOf(baseline: Baseline, key: string): string {
  const names =
    namesByBaseline.get(baseline) ?? new Map(baseline.plan.tasks.map((task) => [task.key, task.name]));
  namesByBaseline.set(baseline, names);
  const name = names.get(key);
  return name && name !== key ? `${name} (${key})` : `task ${key}`;
}

function describeLate(other: string | undefined, resource: string | undefined): string {
  if (resource === undefined) return `Starts as late as it can before ${other ?? "the project's end"}.`;
  return other === undefined
    ? `Starts as late as it can before the capacity of ${resource} falls.`
    : `Starts as late as it can before ${other} needs ${resource}.`;
}

function describe({ kind, resource }: StartReason, other: string | undefined, isOwn: boolean): string {
  const acrossGap = other === undefined ? "" : ` On the critical chain it follows ${other}.`;
  switch (kind) {
    case "PROJECT_START":
      return "Starts with the project.";
    case "LINK":
      return `Starts as soon as its link from ${other} allows.`;
    case "RESOURCE":
      return `Starts when ${other} frees ${resource}.`;
    case "EARLIEST_START":
      return `Waits for its earliest start date.${acrossGap}`;
    case "CAPACITY_CHANGE":
      return `Waits until enough of ${resource} is available.${acrossGap}`;
    case "AS_LATE_AS_POSSIBLE":
      return describeLate(other, resource);
    case "FEEDING_BUFFER":
      return `Starts early to leave room for the feeding buffer after ${isOwn ? "it" : other}.`;
    case "AS_PLANNED":
      return `Keeps its approved date.${acrossGap}`;
    case "ACTUAL_START":
      return `Had already started when this baseline was made.${acrossGap}`;
    case "STATUS_DATE":
      return `Starts at the status date from which this baseline was planned.${acrossGap}`;
  }
}

/** Why a task starts when it does, in plain words. */
export function describeStartReason(baseline: Baseline, taskIndex: number): string {
  const { key, reason } = baseline.tasks[taskIndex];
  const other = reason.task === undefined ? undefined : labelOf(baseline, reason.task);
  return describe(reason, other, reason.task === key);
}

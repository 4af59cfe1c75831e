import { type Schedule, type ScheduledBuffer, type ScheduledTask, spanOver } from "./schedule.ts";
import type { Span } from "./time-axis.ts";

interface RowBase {
  readonly id: string;
  readonly name: string;
  readonly depth: number;
  readonly span: Span;
}

export type GanttRow =
  | (RowBase & { readonly kind: "group"; readonly isCollapsed: boolean })
  | (RowBase & { readonly kind: "task"; readonly task: ScheduledTask })
  | (RowBase & { readonly kind: "buffer"; readonly buffer: ScheduledBuffer; readonly task?: ScheduledTask });

export interface RowFilter {
  readonly chainOnly: boolean;
  readonly resource: string | null;
  readonly search: string;
}

export function taskRowId(key: string): string {
  return `task ${key}`;
}

function groupRowId(path: readonly string[]): string {
  return JSON.stringify(path);
}

export function groupIdsAbove({ group }: ScheduledTask): string[] {
  return group.map((_, depth) => groupRowId(group.slice(0, depth + 1)));
}

function matching(schedule: Schedule, { chainOnly, resource, search }: RowFilter): ScheduledTask[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return [...schedule.tasks.values()].filter(
    (task) =>
      (!chainOnly || task.onCriticalChain) &&
      (resource === null || task.demands.some((demand) => demand.resource === resource)) &&
      words.every((word) => [task.key, task.name, ...task.group].join(" ").toLowerCase().includes(word)),
  );
}

function taskRows(task: ScheduledTask, depth: number, withBuffers: boolean): GanttRow[] {
  const buffers = withBuffers ? task.feedingBuffers.filter(({ size }) => size > 0) : [];
  return [
    { kind: "task", id: taskRowId(task.key), name: task.name, depth, span: task.expected, task },
    ...buffers.map((buffer, index): GanttRow => {
      const name = `Buffer before ${buffer.intoName}`;
      return {
        kind: "buffer",
        id: `buffer ${index} ${task.key}`,
        name,
        depth,
        span: buffer.span,
        buffer,
        task,
      };
    }),
  ];
}

/** A heading stands where its first task does, and gathers all of its tasks. */
function outlineRows(
  tasks: readonly ScheduledTask[],
  depth: number,
  collapsed: ReadonlySet<string>,
): GanttRow[] {
  const branches = new Map<string | ScheduledTask, ScheduledTask[]>();
  for (const task of tasks) {
    const heading = task.group.at(depth) ?? task;
    const members = branches.get(heading) ?? [];
    members.push(task);
    branches.set(heading, members);
  }
  return [...branches].flatMap(([heading, members]) => {
    if (typeof heading !== "string") return taskRows(heading, depth, true);
    const id = groupRowId(members[0].group.slice(0, depth + 1));
    const isCollapsed = collapsed.has(id);
    const span = spanOver(members.map(({ expected }) => expected));
    const row: GanttRow = { kind: "group", id, name: heading, depth, span, isCollapsed };
    return isCollapsed ? row : [row, ...outlineRows(members, depth + 1, collapsed)];
  });
}

/** The chain, or one resource's work, reads best in order of time. Otherwise the plan's outline is kept. */
export function rowsOf(schedule: Schedule, filter: RowFilter, collapsed: ReadonlySet<string>): GanttRow[] {
  const tasks = matching(schedule, filter);
  if (tasks.length === 0) return [];
  const rows =
    filter.chainOnly || filter.resource !== null
      ? tasks
          .toSorted((a, b) => a.expected.from - b.expected.from || a.expected.to - b.expected.to)
          .flatMap((task) => taskRows(task, 0, false))
      : outlineRows(tasks, 0, collapsed);
  const buffer = schedule.projectBuffer;
  return [
    ...rows,
    { kind: "buffer", id: "project buffer", name: "Project buffer", depth: 0, span: buffer.span, buffer },
  ];
}

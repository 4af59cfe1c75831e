import type { Draft } from "../draft/draft.ts";

/**
 * MS Project lets a task lie before the project's start, and a plan does not. The plan then starts with that
 * task, and the tasks that only the project's start was holding are held where they are.
 */
export function includeEarlyWork(draft: Draft): Draft {
  const { start, tasks, links } = draft;
  const work = tasks.filter((task) => !task.isSummary);
  const [first] = work.flatMap((task) => task.plannedStart ?? []).sort();
  if (!start || !first || first.slice(0, 10) >= start.slice(0, 10)) return draft;
  const successors = new Set(links.map((link) => link.successor));
  return {
    ...draft,
    start: first,
    tasks: tasks.map((task) => {
      if (task.isSummary || task.earliestStart || successors.has(task.key)) return task;
      return { ...task, earliestStart: [start, task.plannedStart ?? start].sort()[0] };
    }),
  };
}

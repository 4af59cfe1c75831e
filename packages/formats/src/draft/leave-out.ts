import type { Findings } from "../problems.ts";
import type { Draft } from "./draft.ts";

export const INACTIVE = "Inactive tasks were left out.";

/** The draft without some of its tasks and their links, and a warning that names them. */
export function leaveOutTasks(
  draft: Draft,
  keys: ReadonlySet<string>,
  sentence: string,
  findings: Findings,
): Draft {
  if (keys.size === 0) return draft;
  for (const key of keys) findings.warnOfTask("TASK_LEFT_OUT", sentence, key);
  return {
    ...draft,
    // A summary with nothing below it makes no task, and every other task keeps its index.
    tasks: draft.tasks.map((task) =>
      keys.has(task.key) ? { ...task, isSummary: true, demands: [], fixedCost: undefined } : task,
    ),
    links: draft.links.filter((link) => !keys.has(link.predecessor) && !keys.has(link.successor)),
  };
}

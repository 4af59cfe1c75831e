import { FILE_LIMITS } from "../limits.ts";
import { refusal } from "../problems.ts";
import type { DraftTask } from "./draft.ts";

/** For each row, the nearest row above it that is at an outer level. */
export function parentsByLevel(levels: readonly number[]): (number | undefined)[] {
  const open: number[] = [];
  return levels.map((level, row) => {
    while (open.length > 0 && levels[open[open.length - 1]] >= level) open.pop();
    const parent = open.at(-1);
    open.push(row);
    return parent;
  });
}

/** Which of a draft's tasks are summaries, and what lies below each. Tasks are indexes into the draft. */
export class Outline {
  readonly tasks: readonly DraftTask[];
  /** The tasks that are not summaries. */
  readonly leaves: readonly number[];
  readonly indexOf = new Map<string, number>();
  private readonly leavesBySummary = new Map<number, number[]>();

  constructor(tasks: readonly DraftTask[]) {
    this.tasks = tasks;
    tasks.forEach(({ key, parent, isSummary }, task) => {
      if (!this.indexOf.has(key)) this.indexOf.set(key, task);
      if (isSummary) this.leavesBySummary.set(task, []);
      if (parent !== undefined) this.leavesBySummary.set(parent, []);
    });
    this.leaves = [...tasks.keys()].filter((task) => !this.isSummary(task));
    for (const task of tasks.keys()) {
      const summaries = this.summariesAbove(task);
      if (this.isSummary(task)) continue;
      for (const summary of summaries) this.leavesBySummary.get(summary)?.push(task);
    }
  }

  isSummary(task: number): boolean {
    return this.leavesBySummary.has(task);
  }

  /** A task that is not a summary stands for itself. */
  leavesOf(task: number): readonly number[] {
    return this.leavesBySummary.get(task) ?? [task];
  }

  /** Outermost first. */
  summariesAbove(task: number): number[] {
    const summaries: number[] = [];
    for (let above = this.tasks[task].parent; above !== undefined; above = this.tasks[above].parent) {
      if (summaries.push(above) <= FILE_LIMITS.outlineDepth) continue;
      const { key, position } = this.tasks[task];
      const message = `The outline above task ${key} runs in a circle, or is more than ${FILE_LIMITS.outlineDepth} levels deep.`;
      throw refusal({ code: "INVALID_OUTLINE", message, position, taskKeys: [key] });
    }
    return summaries.reverse();
  }
}

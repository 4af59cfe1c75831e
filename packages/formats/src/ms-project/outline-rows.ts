import { type Baseline, EPSILON, type Link, type Task } from "@tautline/engine";
import { buffersOf } from "../export/buffers.ts";

/** One row of the outline that MS Project will show. Its place in the list, from 1, is its ID. */
export interface OutlineRow {
  readonly name: string;
  readonly level: number;
  readonly isSummary: boolean;
  readonly isBuffer: boolean;
  start: number;
  finish: number;
  /** The index of the plan's task, for a row that is one. */
  readonly task?: number;
  readonly links: RowLink[];
}

interface RowLink extends Pick<Link, "type" | "lag"> {
  readonly predecessor: OutlineRow;
}

type Leaf = Omit<OutlineRow, "level" | "isSummary"> & Pick<Task, "group">;

/** Puts a summary above each run of rows that share a heading. */
class OutlineBuilder {
  readonly rows: OutlineRow[] = [];
  private readonly open: OutlineRow[] = [];

  add({ group = [], ...leaf }: Leaf): OutlineRow {
    const { open } = this;
    const differsAt = open.findIndex(
      ({ name, isBuffer }, depth) => name !== group[depth] || isBuffer !== leaf.isBuffer,
    );
    if (differsAt >= 0) open.length = differsAt;
    for (const name of group.slice(open.length)) {
      const summary = { ...leaf, name, level: open.length + 1, isSummary: true, task: undefined, links: [] };
      open.push(summary);
      this.rows.push(summary);
    }
    for (const summary of open) {
      summary.start = Math.min(summary.start, leaf.start);
      summary.finish = Math.max(summary.finish, leaf.finish);
    }
    const row = { ...leaf, level: open.length + 1, isSummary: false };
    this.rows.push(row);
    return row;
  }
}

function follow(successor: OutlineRow | undefined, predecessor: OutlineRow | undefined): void {
  // A buffer that feeds through a lead or an overlap must not push the task that it protects.
  if (!successor || !predecessor || predecessor.finish > successor.start + EPSILON) return;
  successor.links.push({ predecessor, type: "FS", lag: 0 });
}

/** The plan's tasks in their order and under their headings, and then the buffers as tasks. */
export function outlineRows(baseline: Baseline): OutlineRow[] {
  const outline = new OutlineBuilder();
  const rowOf = new Map<string | null, OutlineRow>();
  baseline.plan.tasks.forEach(({ key, name, group }, task) => {
    const { start, finish } = baseline.tasks[task];
    rowOf.set(key, outline.add({ name, group, start, finish, task, isBuffer: false, links: [] }));
  });
  for (const { predecessor, successor, type, lag } of baseline.plan.links) {
    const from = rowOf.get(predecessor);
    if (from) rowOf.get(successor)?.links.push({ predecessor: from, type, lag });
  }
  const buffers = buffersOf(baseline).filter(({ kind, size }) => size > 0 || kind === "Project buffer");
  const bufferRows = buffers.map(({ kind, from, start, size }) => {
    const name = kind === "Project buffer" ? kind : `${kind} after ${rowOf.get(from)?.name}`;
    return outline.add({ name, group: ["Buffers"], start, finish: start + size, isBuffer: true, links: [] });
  });
  const projectBuffer = bufferRows.at(-1);
  buffers.forEach(({ from, into }, index) => {
    const row = bufferRows[index];
    follow(row, rowOf.get(from));
    if (row !== projectBuffer) follow(rowOf.get(into) ?? projectBuffer, row);
  });
  return outline.rows;
}

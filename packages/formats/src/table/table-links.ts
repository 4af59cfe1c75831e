import type { DraftLink } from "../draft/draft.ts";
import { quote } from "../problems.ts";
import { refuseAbove } from "../size-checks.ts";
import type { CellReader } from "./cell-reader.ts";
import type { PlanColumn } from "./columns.ts";
import type { Row } from "./sheet.ts";
import type { TaskKeys } from "./task-keys.ts";
import { parseReferences } from "./values/references.ts";

/** A line break separates the items of a list, where elsewhere it is only a space. */
export function listIn({ table }: CellReader<PlanColumn>, row: Row, column: PlanColumn): string {
  const cell = table.cell(row, column);
  const hasLines = typeof cell === "string" && !cell.startsWith("'") && cell.includes("\n");
  return hasLines
    ? table.text({ ...row, cells: row.cells.map(withSemicolons) }, column)
    : table.text(row, column);
}

function withSemicolons(cell: Row["cells"][number]): Row["cells"][number] {
  return typeof cell === "string" ? cell.replace(/,?\r?\n/g, ";") : cell;
}

export function linksOf(
  cells: CellReader<PlanColumn>,
  rows: readonly Row[],
  { keys, find }: TaskKeys,
): DraftLink[] {
  const { table, findings, spanStyle } = cells;
  const links: DraftLink[] = [];
  const columns = (["predecessors", "successors"] as const).filter((column) => table.has(column));
  rows.forEach((row, index) => {
    for (const column of columns) {
      const position = table.position(row, column);
      const own = keys[index];
      for (const { text, task, type, lag } of parseReferences(listIn(cells, row, column), find, spanStyle)) {
        if (task === undefined) {
          const relation = column === "predecessors" ? "follows" : "leads to";
          const message = `Task ${own} ${relation} ${quote(text)}, which names no single task in the plan. Write a link like 3, 3SS or 3FS+2d.`;
          findings.error({ code: "UNKNOWN_TASK", message, position, taskKeys: [own] });
          continue;
        }
        const [predecessor, successor] = column === "predecessors" ? [keys[task], own] : [own, keys[task]];
        refuseAbove("links", links.push({ predecessor, successor, type, lag, position }) / columns.length);
      }
    }
  });
  return links;
}

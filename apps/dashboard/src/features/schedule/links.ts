import { ROW_HEIGHT, type Scale } from "./geometry.ts";
import type { GanttRow } from "./rows.ts";

const STUB = 6;
const ARROW = 3;
const HALF_BAR = 7;

export interface GanttLink {
  /** Indexes into the rows. */
  readonly from: number;
  readonly to: number;
  readonly type: "FS" | "SS" | "FF" | "SF";
  /** A `hand-off` is the chain passing through a shared resource, where the plan has no link. */
  readonly kind: "plain" | "chain" | "hand-off";
}

export function linksOf(rows: readonly GanttRow[]): GanttLink[] {
  const rowOfKey = new Map(
    rows.flatMap((row, index) => (row.kind === "task" ? [[row.task.key, index]] : [])),
  );
  return rows.flatMap((row, to) => {
    if (row.kind !== "task") return [];
    const { predecessors, startReason, onCriticalChain } = row.task;
    const holder = onCriticalChain ? startReason.taskKey : null;
    const link = (key: string, type: GanttLink["type"], kind: GanttLink["kind"]): GanttLink[] => {
      const from = rowOfKey.get(key);
      return from === undefined ? [] : [{ from, to, type, kind }];
    };
    const isHandOff = holder !== null && startReason.kind === "RESOURCE";
    return [
      ...predecessors.flatMap(({ key, type }) =>
        link(key, type, key === holder && !isHandOff ? "chain" : "plain"),
      ),
      ...(isHandOff ? link(holder, "FS", "hand-off") : []),
    ];
  });
}

/** A line, and the arrowhead at its end, as SVG paths measured from the top of the first row. */
export function routeOf(
  { from, to, type }: GanttLink,
  rows: readonly GanttRow[],
  scale: Scale,
): { line: string; head: string } {
  const outward = type[0] === "F" ? 1 : -1;
  const inward = type[1] === "S" ? 1 : -1;
  const downward = Math.sign(to - from);
  const target = rows[to].span;
  const x1 = Math.round(scale.x(outward > 0 ? rows[from].span.to : rows[from].span.from)) + 0.5;
  const x2 = Math.round(scale.x(inward > 0 ? target.from : target.to)) + 0.5;
  const y1 = (from + 0.5) * ROW_HEIGHT - 0.5;
  const y2 = (to + 0.5) * ROW_HEIGHT - 0.5;
  if (type === "FS" && x2 >= x1 - 1) {
    // The usual case turns once, and comes in at the bar's near corner.
    const x = x2 + Math.floor(Math.min(STUB - 2, ((target.to - target.from) * scale.pixelsPerDate) / 2));
    const y = y2 - downward * HALF_BAR;
    const back = -downward * (ARROW + 1);
    return { line: `M${x1} ${y1}H${x}V${y}`, head: `M${x} ${y}l${-ARROW} ${back}h${2 * ARROW}Z` };
  }
  const leave = x1 + outward * STUB;
  const enter = x2 - inward * (STUB + ARROW);
  const head = `M${x2} ${y2}l${-inward * (ARROW + 1)} ${-ARROW}v${2 * ARROW}Z`;
  if (outward !== inward) {
    const turn = outward > 0 ? Math.max(leave, enter) : Math.min(leave, enter);
    return { line: `M${x1} ${y1}H${turn}V${y2}H${x2}`, head };
  }
  return { line: `M${x1} ${y1}H${leave}V${y2 - (downward * ROW_HEIGHT) / 2}H${enter}V${y2}H${x2}`, head };
}

import { type ReactNode, useMemo } from "react";
import { HEADER_HEIGHT, ROW_HEIGHT, type Scale } from "./geometry.ts";
import { type GanttLink, linksOf, routeOf } from "./links.ts";
import type { GanttRow } from "./rows.ts";

/** In the order in which they are painted. */
export const LINK_COLORS = {
  plain: "var(--color-line-strong)",
  selected: "var(--color-ink)",
  chain: "var(--color-accent)",
  "hand-off": "var(--color-series-3)",
};

interface LinkLayerProps {
  rows: readonly GanttRow[];
  scale: Scale;
  left: number;
  /** The rows that are drawn, the last included. */
  first: number;
  last: number;
  selected: number;
}

/** One path for each look, however many links there are. */
export function LinkLayer({ rows, scale, left, first, last, selected }: LinkLayerProps): ReactNode {
  const links = useMemo(() => linksOf(rows), [rows]);
  const lookOf = ({ from, to, kind }: GanttLink): string =>
    kind === "plain" && (from === selected || to === selected) ? "selected" : kind;
  const drawn = links.filter((link) => {
    const { from, to } = link;
    if (Math.max(from, to) < first || Math.min(from, to) > last) return false;
    // Plain links that only pass through would fill a large plan with lines that lead nowhere in view.
    return Math.min(from, to) >= first || Math.max(from, to) <= last || lookOf(link) !== "plain";
  });
  const height = (last - first + 1) * ROW_HEIGHT;
  return (
    <svg
      aria-hidden="true"
      width={scale.width}
      height={height}
      viewBox={`0 ${first * ROW_HEIGHT} ${scale.width} ${height}`}
      className="pointer-events-none absolute"
      style={{ left, top: HEADER_HEIGHT + first * ROW_HEIGHT }}
    >
      {Object.entries(LINK_COLORS).map(([look, color]) => {
        const routes = drawn
          .filter((link) => lookOf(link) === look)
          .map((link) => routeOf(link, rows, scale));
        return (
          <g key={look}>
            <path
              d={routes.map(({ line }) => line).join("")}
              fill="none"
              stroke={color}
              strokeDasharray={look === "hand-off" ? "3 2" : undefined}
            />
            <path d={routes.map(({ head }) => head).join("")} fill={color} />
          </g>
        );
      })}
    </svg>
  );
}

import type { ReactNode } from "react";
import { Legend, type LegendEntry } from "@/charts/legend.tsx";
import { Term } from "@/ui/tooltip.tsx";
import { TASK_COLORS } from "./bars.tsx";
import { LINK_COLORS } from "./link-layer.tsx";

const ALWAYS: LegendEntry[] = [
  {
    key: "critical",
    label: <Term name="critical">Critical</Term>,
    color: TASK_COLORS.critical,
    mark: "area",
  },
  { key: "other", label: "Other", color: TASK_COLORS.other, mark: "area" },
  {
    key: "buffer",
    label: <Term name="feedingBuffer">Buffer</Term>,
    color: "var(--color-green-solid)",
    mark: "area",
  },
];
const WITH_RESOURCES: LegendEntry[] = [
  {
    key: "hand-off",
    label: <Term name="handOff">Resource hand-off</Term>,
    color: LINK_COLORS["hand-off"],
    mark: "dashed",
  },
  { key: "load", label: "Load", color: "var(--color-series-2)", mark: "area" },
  { key: "capacity", label: "Capacity", color: "var(--color-faint)", mark: "dashed" },
];
const WITH_PROJECTION: LegendEntry[] = [
  { key: "baseline", label: <Term name="baseline">Baseline</Term>, color: "var(--color-faint)" },
];

export function ScheduleLegend({
  hasResources,
  hasProjection,
}: {
  hasResources: boolean;
  hasProjection: boolean;
}): ReactNode {
  return (
    <div className="flex flex-wrap items-baseline justify-between gap-x-4">
      <Legend
        entries={[
          ...ALWAYS,
          ...(hasProjection ? WITH_PROJECTION : []),
          ...(hasResources ? WITH_RESOURCES : []),
        ]}
      />
      {hasProjection && <p className="text-muted text-xs">The solid part is done, or used.</p>}
    </div>
  );
}

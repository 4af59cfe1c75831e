import { seriesColor } from "@/charts/legend.tsx";

/** The first scenario is what the others are measured against, so it is grey. */
export function scenarioColor(index: number): string {
  return index === 0 ? "var(--color-muted)" : seriesColor(index - 1);
}

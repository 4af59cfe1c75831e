import { scaleLinear } from "@visx/scale";
import type { ReactNode } from "react";
import { BottomAxis, LeftAxis } from "@/charts/axes.tsx";
import { ChartFrame } from "@/charts/chart-frame.tsx";
import { ChartHover, HoverFigures } from "@/charts/chart-hover.tsx";
import { formatCompact, formatCount, formatDays, formatNumber } from "@/format/numbers.ts";
import type { ScenarioResult } from "./operations.ts";
import { scenarioColor } from "./scenario-color.ts";

const LABEL = { width: 96, height: 13, characters: 16 };

interface Spot {
  readonly x: number;
  readonly y: number;
}

/** Moves each label down until it is clear of those above it. */
function labelHeights(points: readonly Spot[]): number[] {
  const placed = new Map<Spot, number>();
  for (const point of points.toSorted((a, b) => a.y - b.y)) {
    const near = [...placed].filter(([other]) => Math.abs(other.x - point.x) < LABEL.width * 0.75);
    placed.set(point, Math.max(point.y, ...near.map(([, y]) => y + LABEL.height)));
  }
  return points.map((point) => placed.get(point) ?? point.y);
}

function figuresOf({ timeSaved, extraEffort }: ScenarioResult): Record<string, string> {
  return { "Time saved": formatDays(timeSaved), "Extra effort": formatCount(extraEffort, "resource-day") };
}

export function EffortChart({ results }: { results: readonly ScenarioResult[] }): ReactNode {
  const savings = results.flatMap(({ timeSavedInterval: { low, high } }) => [0, low, high]);
  const mostEffort = Math.max(...results.map(({ extraEffort }) => extraEffort));
  return (
    <ChartFrame
      label="Time saved against extra effort, for each scenario"
      height={340}
      margin={{ top: 26, bottom: 42, left: 34 }}
    >
      {(plot) => {
        const x = scaleLinear({
          domain: [0, (mostEffort * plot.width) / (plot.width - LABEL.width)],
          range: [0, plot.width],
        });
        const y = scaleLinear({
          domain: [Math.min(...savings), Math.max(...savings) || 1],
          range: [plot.height, 0],
          nice: 5,
        });
        const points = results.map((result) => ({
          result,
          x: x(result.extraEffort),
          y: y(result.timeSaved),
        }));
        const heights = labelHeights(points);
        return (
          <>
            <LeftAxis scale={y} plot={plot} format={(days) => formatNumber(Number(days), 2)} />
            <BottomAxis scale={x} plot={plot} format={(effort) => formatCompact(Number(effort))} />
            <text x={-30} y={-16} className="fill-muted">
              Days saved
            </text>
            <text x={plot.width} y={plot.height + 38} textAnchor="end" className="fill-muted">
              Extra effort, in resource-days
            </text>
            {points.map(({ result: { name, timeSavedInterval }, ...point }, index) => (
              <g key={name} color={scenarioColor(index)}>
                <line x1={x(0)} y1={y(0)} x2={point.x} y2={point.y} stroke="currentColor" opacity={0.25} />
                <path
                  d={`M${point.x} ${y(timeSavedInterval.low)}V${y(timeSavedInterval.high)}`}
                  stroke="currentColor"
                  strokeWidth={1.5}
                />

                <text
                  x={point.x + 9}
                  y={Math.min(heights[index], plot.height - 8)}
                  dominantBaseline="middle"
                  strokeWidth={3}
                  className="fill-ink stroke-surface [paint-order:stroke]"
                >
                  {name.length > LABEL.characters ? `${name.slice(0, LABEL.characters - 1)}…` : name}
                </text>
              </g>
            ))}
            {points.map(({ result, x, y }, index) => (
              <circle
                key={result.name}
                cx={x}
                cy={y}
                r={4.5}
                fill={scenarioColor(index)}
                className="stroke-surface"
              />
            ))}
            <ChartHover plot={plot} data={points} x={(point) => point.x} y={(point) => point.y}>
              {({ result }) => <HoverFigures title={result.name} figures={figuresOf(result)} />}
            </ChartHover>
          </>
        );
      }}
    </ChartFrame>
  );
}

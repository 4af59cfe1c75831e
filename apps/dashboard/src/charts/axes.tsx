import { AxisBottom, AxisLeft, type AxisScale, type TickRendererProps } from "@visx/axis";
import { GridRows } from "@visx/grid";
import type { ScaleInput } from "@visx/scale";
import type { ReactNode } from "react";
import { formatDayMonth, formatMonth, fromUtc } from "@/format/dates.ts";
import type { PlotSize } from "./chart-frame.tsx";

const PIXELS_PER_COLUMN = 80;
const PIXELS_PER_ROW = 40;
const YEAR_IN_MILLISECONDS = 365 * 86_400_000;

interface AxisProps<Scale extends AxisScale<number>> {
  scale: Scale;
  plot: PlotSize;
  format: (value: ScaleInput<Scale>) => string;
  ticks?: ScaleInput<Scale>[];
}

function TickLabel({ x, y, textAnchor, formattedValue }: TickRendererProps): ReactNode {
  return (
    <text x={x} y={y} textAnchor={textAnchor} dominantBaseline="middle" className="fill-muted">
      {formattedValue}
    </text>
  );
}

export function BottomAxis<Scale extends AxisScale<number>>({
  scale,
  plot,
  format,
  ticks,
}: AxisProps<Scale>): ReactNode {
  return (
    <AxisBottom
      scale={scale}
      top={plot.height}
      numTicks={Math.max(2, Math.floor(plot.width / PIXELS_PER_COLUMN))}
      tickValues={ticks}
      tickFormat={(value) => format(value)}
      tickLength={4}
      tickComponent={TickLabel}
      stroke="var(--color-line-strong)"
      tickStroke="var(--color-line-strong)"
    />
  );
}

/** With its grid lines, so draw it before the data. */
export function LeftAxis<Scale extends AxisScale<number>>({
  scale,
  plot,
  format,
  ticks,
}: AxisProps<Scale>): ReactNode {
  const shared = {
    scale,
    tickValues: ticks,
    numTicks: Math.max(2, Math.floor(plot.height / PIXELS_PER_ROW)),
  };
  return (
    <>
      <GridRows {...shared} width={plot.width} stroke="var(--color-line)" />
      <AxisLeft
        {...shared}
        hideAxisLine
        hideTicks
        tickFormat={(value) => format(value)}
        tickComponent={TickLabel}
      />
    </>
  );
}

/** The `format` for a `scaleUtc`: months over a long span, else dates. Ticks within a date get no label. */
export function dateTicks(scale: { domain: () => Date[] }): (value: Date | { valueOf(): number }) => string {
  const [from, to] = scale.domain();
  const format =
    Math.abs(to.getTime() - from.getTime()) > YEAR_IN_MILLISECONDS ? formatMonth : formatDayMonth;
  return (value) => {
    const date = new Date(value.valueOf());
    return date.getUTCHours() === 0 ? format(fromUtc(date)) : "";
  };
}

import { curveMonotoneX } from "@visx/curve";
import { scaleLinear } from "@visx/scale";
import { Area, LinePath } from "@visx/shape";
import type { ReactNode } from "react";
import { BottomAxis, LeftAxis } from "@/charts/axes.tsx";
import { ChartFrame } from "@/charts/chart-frame.tsx";
import { ChartHover, HoverFigures } from "@/charts/chart-hover.tsx";
import { datesBetween, formatDate, formatDayMonth } from "@/format/dates.ts";
import { formatChance, formatPercent } from "@/format/numbers.ts";
import type { ScenarioResult, Simulation } from "./operations.ts";
import { scenarioColor } from "./scenario-color.ts";

const PIXELS_PER_TICK = 84;
const FEWEST_BINS_SMOOTHED = 25;
const MOST_DATES_WITHOUT_YEAR = 180;

type Point = readonly [day: number, share: number];

function runningShares({ distribution }: ScenarioResult): number[] {
  let total = 0;
  return distribution.map(({ share }) => {
    total += share;
    return total;
  });
}

/** Blends each bin with its neighbours, where there are so many that chance makes the curve ragged. */
function smoothShare(bins: ScenarioResult["distribution"], bin: number): number {
  const { share } = bins[bin];
  if (bins.length < FEWEST_BINS_SMOOTHED) return share;
  return ((bins[bin - 1]?.share ?? share) + 2 * share + (bins[bin + 1]?.share ?? share)) / 4;
}

function curveOf(result: ScenarioResult, isCumulative: boolean): Point[] {
  const bins = result.distribution;
  const origin: Point = [bins[0].from, 0];
  if (isCumulative)
    return [origin, ...runningShares(result).map((share, bin): Point => [bins[bin].to, share])];
  return [
    origin,
    ...bins.map(({ from, to }, bin): Point => [(from + to) / 2, smoothShare(bins, bin)]),
    [bins[bins.length - 1].to, 0],
  ];
}

interface DistributionChartProps {
  simulation: Simulation;
  isCumulative: boolean;
}

export function DistributionChart({ simulation, isCumulative }: DistributionChartProps): ReactNode {
  const { results, baseline } = simulation;
  // Every scenario has the same bins.
  const bins = results[0].distribution;
  const curves = results.map((result) => curveOf(result, isCumulative));
  const chances = results.map(runningShares);
  const days = [
    Math.min(bins[0].from, baseline.promiseDay),
    Math.max(bins[bins.length - 1].to, baseline.promiseDay),
  ];
  const margin = (days[1] - days[0]) * 0.02 || 1;
  const highest = isCumulative ? 1 : Math.max(...curves.flat().map(([, share]) => share));
  const isLong = datesBetween(bins[0].toDate, bins[bins.length - 1].toDate) > MOST_DATES_WITHOUT_YEAR;
  const formatTick = isLong ? formatDate : formatDayMonth;
  const datedBins = bins.filter((bin, index) => bin.toDate !== bins[index + 1]?.toDate);
  return (
    <ChartFrame
      label="Finish distribution of each scenario, with the promise"
      height={280}
      margin={{ top: 24 }}
    >
      {(plot) => {
        const x = scaleLinear({ domain: [days[0] - margin, days[1] + margin], range: [0, plot.width] });
        const y = scaleLinear({ domain: [0, highest], range: [plot.height, 0], nice: 5 });
        const span = x(bins[bins.length - 1].to) - x(bins[0].from);
        const stride = Math.ceil(datedBins.length / Math.max(1, Math.floor(span / PIXELS_PER_TICK)));
        const ticks = datedBins.filter((_, index) => index % stride === stride >> 1);
        const promise = x(baseline.promiseDay);
        const isLabelLeft = promise > plot.width / 2;
        const shape = {
          curve: curveMonotoneX,
          x: ([day]: Point) => x(day),
          y: ([, share]: Point) => y(share),
        };
        return (
          <>
            <rect
              x={promise}
              width={plot.width - promise}
              height={plot.height}
              className="fill-red-soft/60"
            />
            <LeftAxis scale={y} plot={plot} format={(share) => formatPercent(Number(share))} />
            <BottomAxis
              scale={x}
              plot={plot}
              ticks={ticks.map(({ to }) => to)}
              format={(day) => formatTick(ticks.find(({ to }) => to === day)?.toDate ?? baseline.promiseDate)}
            />
            {curves.map((curve, index) => (
              <g key={results[index].name} color={scenarioColor(index)}>
                {!isCumulative && (
                  <Area
                    data={curve}
                    {...shape}
                    y0={plot.height}
                    y1={shape.y}
                    fill="currentColor"
                    opacity={0.2 / curves.length}
                  />
                )}
                <LinePath
                  data={curve}
                  {...shape}
                  stroke="currentColor"
                  strokeWidth={1.75}
                  strokeDasharray={index === 0 && curves.length > 1 ? "4 3" : undefined}
                />
              </g>
            ))}
            <line x1={promise} x2={promise} y1={-18} y2={plot.height} className="stroke-ink" />
            <text
              x={promise + (isLabelLeft ? -6 : 6)}
              y={-9}
              textAnchor={isLabelLeft ? "end" : "start"}
              className="fill-ink font-medium"
            >
              Promise, {formatDate(baseline.promiseDate)}
            </text>
            <ChartHover plot={plot} data={datedBins} x={({ to }) => x(to)}>
              {(bin) => (
                <HoverFigures
                  title={`Finished by ${formatDate(bin.toDate)}`}
                  figures={Object.fromEntries(
                    results.map(({ name }, index) => [name, formatChance(chances[index][bins.indexOf(bin)])]),
                  )}
                />
              )}
            </ChartHover>
          </>
        );
      }}
    </ChartFrame>
  );
}

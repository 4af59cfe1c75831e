import * as Plot from "@observablehq/plot";
import { largest, METHOD_NAMES, METHODS, type Method } from "@tautline/engine";
import { parseHTML } from "linkedom";
import type { Study } from "../analysis/analyze-study.ts";
import type { MethodSummary } from "../analysis/summaries.ts";

/** From the palette of Okabe and Ito, which people with any colour vision can tell apart. */
const COLOURS = ["#6b7280", "#e69f00", "#0072b2", "#009e73", "#cc79a7", "#d55e00"];
const MARKERS = ["✚", "●", "■", "▲", "◆", "★"];
const SYMBOLS = ["cross", "circle", "square", "triangle", "diamond", "star"];

type Figure = "difference" | "daysCutPerDaySaved" | "extraEffortPerDaySaved";

function render(label: string, options: Plot.PlotOptions): string {
  const { document } = parseHTML("<html></html>");
  const chart = Plot.plot({
    document,
    style: { fontSize: "12px" },
    width: 440,
    height: 280,
    marginTop: 32,
    marginLeft: 48,
    marginBottom: 40,
    ...options,
  });
  // As one image, so that a screen reader gives its name and not each of its marks.
  for (const mark of Array.from(chart.querySelectorAll("[aria-label]"))) mark.removeAttribute("aria-label");
  chart.setAttribute("role", "img");
  chart.setAttribute("aria-label", label);
  return chart.outerHTML;
}

function seriesScales(domain: readonly string[], offset = 0): Plot.PlotOptions {
  return {
    color: { domain, range: COLOURS.slice(offset) },
    symbol: { domain, range: SYMBOLS.slice(offset) },
  };
}

function legend(entries: readonly (readonly [label: string, series: number])[]): string {
  const items = entries.map(
    ([label, series]) =>
      `<li><span aria-hidden="true" style="color: ${COLOURS[series]}">${MARKERS[series]}</span> ${label}</li>`,
  );
  return `<ul class="legend">${items.join("")}</ul>`;
}

export function methodLegend({ design }: Study): string {
  return legend(design.methods.map((method) => [METHOD_NAMES[method], METHODS.indexOf(method)]));
}

function sizesOf({ bySize }: Study): string[] {
  return [...new Set(bySize.map(({ size }) => size))];
}

export function sizeLegend(study: Study): string {
  return legend(sizesOf(study).map((size, index) => [`${size} activities`, index + 1]));
}

function linesOverSigma(
  rows: readonly MethodSummary[],
  y: Figure,
  series: "size" | "method",
): Plot.Markish[] {
  return [
    Plot.line(rows, { x: "sigma", y, stroke: series, strokeWidth: 1.75 }),
    Plot.dot(rows, { x: "sigma", y, fill: series, symbol: series, r: 4 }),
  ];
}

export function differenceChart({ overall }: Study): string {
  return render("Mean lateness against uncertainty, for each method", {
    ...seriesScales(METHODS),
    x: { type: "point", label: "σ", padding: 0.3 },
    y: { label: "Later than planned (%)", percent: true, grid: true, nice: true },
    marks: [Plot.ruleY([0]), ...linesOverSigma(overall, "difference", "method")],
  });
}

export function tradeChart({ overall }: Study): string {
  const rows = overall.filter(({ method }) => method !== "NONE");
  const position = { x: "extraEffort", y: "timeSaved" };
  return render("Days saved against extra effort, for each method and σ", {
    ...seriesScales(METHODS),
    x: { label: "Extra effort XR", nice: true },
    y: { label: "Days saved ΔT", grid: true, nice: true },
    marks: [
      Plot.line(rows, { ...position, stroke: "method", strokeWidth: 1.75 }),
      Plot.dot(rows, { ...position, fill: "method", symbol: "method", r: 4 }),
    ],
  });
}

/** Every method's chart has the same scale, so that they can be compared. */
export function ratioChart(study: Study, method: Method, figure: Figure, title: string): string {
  const highest = largest(
    study.bySize.map((summary) => summary[figure] ?? 0),
    1,
  );
  const rows = study.bySize.filter((summary) => summary.method === method);
  return render(`${title} against uncertainty for ${METHOD_NAMES[method]}, by project size`, {
    ...seriesScales(sizesOf(study), 1),
    height: 240,
    x: { type: "point", label: "σ", padding: 0.3 },
    y: { label: title, domain: [0, highest], grid: true, nice: true },
    marks: [Plot.ruleY([0]), ...linesOverSigma(rows, figure, "size")],
  });
}

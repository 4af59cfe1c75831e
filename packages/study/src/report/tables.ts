// Everything that these tables show is a number or one of our own labels, so nothing needs escaping.
import { METHOD_NAMES } from "@tautline/engine";
import type { Study } from "../analysis/analyze-study.ts";
import type { MethodSummary } from "../analysis/summaries.ts";

export function decimal(value: number | null, digits: number): string {
  if (value === null) return "–";
  return (Number(value.toFixed(digits)) + 0).toFixed(digits).replace("-", "−");
}

function table(titles: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = titles.map((title) => `<th scope="col">${title}</th>`).join("");
  const body = rows.map(([label, ...cells]) => {
    return `<tr><th scope="row">${label}</th>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  });
  return `<div class="table" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body.join("")}</tbody></table></div>`;
}

export function withNote(figure: string, note: string): string {
  return `${figure} <small>${note}</small>`;
}

export function characteristicsTable({ characteristics }: Study): string {
  const titles = [
    "Activities",
    "Projects",
    "Resource tightness",
    "Links ÷ pairs",
    "Links ÷ tasks",
    "Feeding buffers",
  ];
  const rows = characteristics.map((group) => [
    group.size,
    String(group.projects),
    withNote(decimal(group.resourceTightness, 3), `± ${decimal(group.resourceTightnessDeviation, 3)}`),
    withNote(decimal(group.complexity, 3), `± ${decimal(group.complexityDeviation, 3)}`),
    decimal(group.linksPerTask, 2),
    decimal(group.feedingBuffers, 1),
  ]);
  return table(titles, rows);
}

export function durationDeviationsTable({ design, durationDeviations }: Study): string {
  const means = new Set(durationDeviations.map(({ meanDuration }) => String(meanDuration)));
  const rows = design.sigmas.map((sigma) => {
    const cells = durationDeviations.filter((cell) => cell.sigma === sigma);
    return [`σ = ${sigma}`, ...cells.map(({ deviation }) => decimal(deviation, 2))];
  });
  return table(["Mean duration", ...means], rows);
}

/** A row for each size and σ, and a column for each method. */
export function methodsTable(study: Study, cell: (summary: MethodSummary) => string): string {
  const { design, characteristics, bySize, overall } = study;
  const summaries = [...bySize, ...overall];
  const rows = characteristics.flatMap(({ size }) =>
    design.sigmas.map((sigma) => {
      const cells = summaries.filter((summary) => summary.size === size && summary.sigma === sigma);
      return [withNote(size, `σ = ${sigma}`), ...cells.map(cell)];
    }),
  );
  return table(["Activities", ...design.methods.map((method) => METHOD_NAMES[method])], rows);
}

function significance(p: number | null): string {
  return p !== null && p < 0.0001 ? "&lt; 0.0001" : decimal(p, 4);
}

export function anovaTable({ anova }: Study): string {
  const rows = anova.rows.map(({ source, degreesOfFreedom, sumOfSquares, f, p }) => [
    source,
    String(degreesOfFreedom),
    decimal(sumOfSquares, 1),
    decimal(f, 2),
    significance(p),
  ]);
  return table(["Source", "Degrees of freedom", "Sum of squares", "F", "p"], rows);
}

export function predictionsTable({ predictions }: Study): string {
  const signed = (value: number, digits: number): string =>
    `${value < 0 ? "−" : "+"} ${decimal(Math.abs(value), digits)}`;
  const rows = predictions.map(({ method, intercept, perComplexity, perPlannedDay, rSquared }) => [
    METHOD_NAMES[method],
    `${decimal(intercept, 2)} ${signed(perComplexity, 2)} × complexity ${signed(perPlannedDay, 3)} × planned duration`,
    decimal(rSquared, 2),
  ]);
  return table(["Method", "Days late", "R²"], rows);
}

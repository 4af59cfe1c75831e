import { METHOD_NAMES, type Method } from "@tautline/engine";
import type { Study } from "../analysis/analyze-study.ts";
import type { MethodSummary } from "../analysis/summaries.ts";
import { differenceChart, methodLegend, ratioChart, sizeLegend, tradeChart } from "./charts.ts";
import { STYLE } from "./style.ts";
import {
  anovaTable,
  characteristicsTable,
  decimal,
  durationDeviationsTable,
  methodsTable,
  predictionsTable,
  withNote,
} from "./tables.ts";

const RATIO_FIGURE_NUMBERS: Partial<Record<Method, number>> = {
  METHOD_1: 8,
  METHOD_2: 9,
  METHOD_3: 10,
  METHOD_4: 11,
};

function section(title: string, caption: string, content: string): string {
  return `<section><h2>${title}</h2><p>${caption}</p>${content}</section>`;
}

function sideBySide(legend: string, ...charts: string[]): string {
  return `${legend}<div class="charts">${charts.join("")}</div>`;
}

function differenceCell({
  difference,
  deviationBetweenRuns,
  deviationBetweenProjects,
}: MethodSummary): string {
  return withNote(
    decimal(difference, 3),
    `${decimal(deviationBetweenRuns, 3)} / ${decimal(deviationBetweenProjects, 3)}`,
  );
}

function effortCell({ method, timeSaved, daysCut, extraEffort }: MethodSummary): string {
  if (method === "NONE") return "–";
  return withNote(decimal(timeSaved, 2), `${decimal(daysCut, 2)} / ${decimal(extraEffort, 1)}`);
}

function ratioSection(study: Study, method: Method): string {
  const number = RATIO_FIGURE_NUMBERS[method];
  return section(
    `${number ? `Figure ${number}. ` : ""}${METHOD_NAMES[method]}: the price of a day`,
    "The extra effort spent, and the task days cut, for each day that the project gains. Lower is better.",
    sideBySide(
      sizeLegend(study),
      ratioChart(study, method, "extraEffortPerDaySaved", "XR/ΔT"),
      ratioChart(study, method, "daysCutPerDaySaved", "C/ΔT"),
    ),
  );
}

function sectionsOf(study: Study): string[] {
  return [
    section(
      "At a glance",
      "Means over all projects. On the right, each method's points are its levels of σ; up and to the left is better.",
      sideBySide(methodLegend(study), differenceChart(study), tradeChart(study)),
    ),
    section(
      "Figure 1. Problem characteristics",
      "Means ± deviations. Tightness is the busiest resource's effort ÷ its capacity over the shortest schedule.",
      characteristicsTable(study),
    ),
    section(
      "Figure 2. Deviations of the drawn durations",
      "The standard deviation in days of a lognormal duration, by its mean and σ.",
      durationDeviationsTable(study),
    ),
    section(
      "Figure 3. Actual against planned finish",
      "(Actual − planned) ÷ planned. In small type: its deviation between runs / between projects.",
      methodsTable(study, differenceCell),
    ),
    section(
      "The project buffer that follows",
      "The mean of Figure 3 and two deviations between runs, as a share of the planned duration.",
      methodsTable(study, ({ projectBuffer }) => `${decimal(100 * projectBuffer, 1)}%`),
    ),
    section(
      "Figure 4. Utilization",
      "Effort ÷ (total capacity × actual duration).",
      methodsTable(study, ({ utilization }) => decimal(utilization, 3)),
    ),
    section(
      "Figure 5. Time saved and effort spent",
      "Days saved, ΔT. In small type: task days cut, C / extra effort in resource-days, XR.",
      methodsTable(study, effortCell),
    ),
    section(
      "Figure 6. Analysis of variance",
      `Of mean days late, over ${study.observations.length} combinations of project, σ and method, with sequential sums of squares. Complexity is links ÷ pairs of tasks. R² = ${decimal(study.anova.rSquared, 2)}.`,
      anovaTable(study),
    ),
    section(
      "Figure 7. Prediction equations",
      "Least squares, over all projects and levels of σ.",
      predictionsTable(study),
    ),
    ...study.design.methods
      .filter((method) => method !== "NONE")
      .map((method) => ratioSection(study, method)),
  ];
}

/** One page that needs no other file and no network. */
export function reportPage(study: Study): string {
  const { runs, sigmas, dispatch, settings } = study.design;
  const projects = study.characteristics.at(-1)?.projects;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Resource buffer study</title>
<style>${STYLE}</style>
</head>
<body><main>
<h1>Resource buffer study</h1>
<p>The experiment of Tukel and Rom (2006), <i>Analysis of resource buffer management in critical chain
scheduling</i>, as run by Tautline. Figures are numbered as in the paper.</p>
<p>${projects} projects, ${runs} runs each at σ = ${sigmas.join(", ")}. ρ = ${settings.rho}, milestones at
${settings.milestones.join(", ")}, ${dispatch.toLowerCase().replace("_", " ")} dispatch, seed ${settings.seed}.</p>
${sectionsOf(study).join("\n")}
</main></body>
</html>
`;
}

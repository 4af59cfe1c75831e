import Papa from "papaparse";
import type { Study } from "../analysis/analyze-study.ts";
import { reportPage } from "./page.ts";

function csv(rows: readonly object[]): string {
  // A project is named after its file, and a spreadsheet must not take that name for a formula.
  return `${Papa.unparse([...rows], { escapeFormulae: true })}\r\n`;
}

/** The report and its tables, by file name. */
export function reportFiles(study: Study): Map<string, string> {
  return new Map([
    ["report.html", reportPage(study)],
    ["characteristics.csv", csv(study.characteristics)],
    ["duration-deviations.csv", csv(study.durationDeviations)],
    ["results.csv", csv([...study.bySize, ...study.overall])],
    ["anova.csv", csv(study.anova.rows)],
    ["predictions.csv", csv(study.predictions)],
    ["observations.csv", csv(study.observations)],
  ]);
}

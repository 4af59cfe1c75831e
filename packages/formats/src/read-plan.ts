import { InputError, type Plan, type Report, validateReports } from "@tautline/engine";
import { checkStatusDate, reportsOf } from "./draft/actuals.ts";
import { assemblePlan } from "./draft/assemble-plan.ts";
import type { Draft } from "./draft/draft.ts";
import { type OpenFile, openFile } from "./open-file.ts";
import type { ReadPlanOptions } from "./options.ts";
import { Findings, refusal } from "./problems.ts";
import type { PlanImport, PlanPreview, TablePreview } from "./results.ts";
import { chooseTable, sheetNamesOf } from "./table/choose-table.ts";
import { overrideResources, PLAN_TABLE, readPlanTable, readResourcesFile } from "./table/plan-table.ts";
import { textOf, type Workbook } from "./table/sheet.ts";

const SAMPLE_ROWS = 10;

async function openResourcesFile(
  options: ReadPlanOptions,
  findings: Findings,
): Promise<Workbook | undefined> {
  if (!options.resourcesFile) return undefined;
  const file = await openFile(options.resourcesFile, options, findings);
  if ("workbook" in file) return file.workbook;
  const message = "The resources file must be a table, as CSV or XLSX.";
  throw refusal({ code: "UNSUPPORTED_FORMAT", message, question: { option: "resourcesFile", choices: [] } });
}

export async function draftOf(file: OpenFile, options: ReadPlanOptions, findings: Findings): Promise<Draft> {
  const resourcesFile = await openResourcesFile(options, findings);
  if ("workbook" in file) {
    const table = chooseTable(file.workbook, PLAN_TABLE, options);
    return readPlanTable({ workbook: file.workbook, table, resourcesFile }, options, findings);
  }
  const draft = file.readDraft();
  if (!resourcesFile) return draft;
  const { resources } = readResourcesFile(resourcesFile, { options, findings });
  return { ...draft, resources: overrideResources(draft.resources, resources) };
}

/** A fault in one task's actuals is no reason to turn the plan away. */
function soundReports(draft: Draft, plan: Plan, options: ReadPlanOptions, findings: Findings): Report[] {
  const reports = reportsOf(draft, options, findings).map(({ report }) => report);
  const problems = validateReports(plan, reports, { today: options.today });
  for (const { code, taskKeys = [] } of problems) {
    const sentence = code.startsWith("DATE_AFTER")
      ? "Progress with dates after the status date, or after today, was left out."
      : "Progress that contradicts itself, or is out of range, was left out.";
    findings.warnOfTask("PROGRESS_LEFT_OUT", sentence, taskKeys[0]);
  }
  const faulty = new Set(problems.flatMap((problem) => problem.taskKeys ?? []));
  return reports.filter((report) => !faulty.has(report.taskKey));
}

async function importOpenFile(
  file: OpenFile,
  options: ReadPlanOptions,
  findings: Findings,
): Promise<PlanImport> {
  checkStatusDate(options);
  const draft = await draftOf(file, options, findings);
  const plan = assemblePlan(draft, options, findings);
  const reports = soundReports(draft, plan, options, findings);
  return { format: file.format, plan, reports, warnings: findings.warnings };
}

/** Throws an `InputError` that holds every error in the file. */
export async function readPlan(bytes: Uint8Array, options: ReadPlanOptions): Promise<PlanImport> {
  const findings = new Findings();
  return importOpenFile(await openFile(bytes, options, findings), options, findings);
}

function previewTable(workbook: Workbook, options: ReadPlanOptions): TablePreview {
  const { sheet, headers, mapping, rows } = chooseTable(workbook, PLAN_TABLE, options);
  const sampleRows = rows
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => headers.map((_, index) => textOf(cells[index])));
  return { sheet: sheet.name, headers, columns: mapping, sampleRows };
}

/** Reads as far as it can, and says what it found and what stopped it. Bad input never makes it throw. */
export async function previewPlan(bytes: Uint8Array, options: ReadPlanOptions): Promise<PlanPreview> {
  const findings = new Findings();
  let found: Pick<PlanPreview, "format" | "table" | "sheets" | "projects"> = {
    format: null,
    table: null,
    sheets: [],
    projects: [],
  };
  try {
    const file = await openFile(bytes, options, findings);
    const choices =
      "workbook" in file ? { sheets: sheetNamesOf(file.workbook) } : { projects: file.projects ?? [] };
    found = { ...found, format: file.format, ...choices };
    if ("workbook" in file) found = { ...found, table: previewTable(file.workbook, options) };
    return { ...found, ...(await importOpenFile(file, options, findings)), errors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...found, plan: null, reports: [], errors: error.problems, warnings: findings.warnings };
  }
}

import { type Plan, validateReports } from "@tautline/engine";
import { withoutUndefined } from "./collections.ts";
import { checkStatusDate, type PlacedReport } from "./draft/actuals.ts";
import { openFile } from "./open-file.ts";
import type { ReadProgressOptions } from "./options.ts";
import { Findings } from "./problems.ts";
import type { ProgressImport } from "./results.ts";
import { chooseTable } from "./table/choose-table.ts";
import { PROGRESS_TABLE, readProgressTable } from "./table/progress-table.ts";

export async function readProgress(
  bytes: Uint8Array,
  plan: Plan,
  options: ReadProgressOptions = {},
): Promise<ProgressImport> {
  checkStatusDate(options);
  const findings = new Findings();
  const file = await openFile(bytes, options, findings);
  if (!("workbook" in file)) throw new Error("Progress from a schedule is not read yet");
  const table = chooseTable(file.workbook, PROGRESS_TABLE, options);
  const placed: PlacedReport[] = readProgressTable(
    { workbook: file.workbook, table },
    plan,
    options,
    findings,
  );
  const reports = placed.map(({ report }) => report);
  for (const problem of validateReports(plan, reports)) {
    findings.error(withoutUndefined({ ...problem, position: placed[Number(problem.path?.[1])]?.position }));
  }
  findings.refuseIfAnyError();
  return { format: file.format, reports, warnings: findings.warnings };
}

import type { LocalDateTime } from "@tautline/engine";
import { requireRole } from "../accounts/access.ts";
import { checkLength, refuse } from "../common/problems.ts";
import type { Context } from "../graphql/context.ts";
import { withLiveProject } from "../projects/project-lock.ts";
import { type Appended, appendReports, idempotencyOf, isRepeat, type NewReport } from "./append-reports.ts";
import { todayOf } from "./dates.ts";

/** Enough for every task of the largest plan. */
const MOST_REPORTS_A_BATCH = 20_000;

interface ProgressReport {
  readonly projectId: string;
  readonly asOf?: LocalDateTime;
  readonly reports: readonly (Omit<NewReport, "asOf"> & { readonly asOf?: LocalDateTime })[];
  readonly idempotencyKey?: string;
}

export async function reportProgress(context: Context, input: ProgressReport): Promise<Appended> {
  const { projectId, asOf, reports, idempotencyKey } = input;
  const actor = await requireRole(context, projectId, "REPORTER");
  if (reports.length === 0 || reports.length > MOST_REPORTS_A_BATCH) {
    refuse(
      "INVALID_BATCH",
      `A batch takes 1 to ${MOST_REPORTS_A_BATCH} reports, not ${reports.length}.`,
      "reports",
    );
  }
  for (const [index, { note }] of reports.entries()) checkLength("note", note, "reports", index);
  const idempotency = idempotencyOf(idempotencyKey, { asOf, reports });

  return withLiveProject(context.db, projectId, async (transaction, project) => {
    if (await isRepeat(transaction, projectId, idempotency)) return { project, alerts: [] };
    const batchDate = asOf ?? todayOf(project);
    const dated = reports.map((report) => ({ asOf: batchDate, ...report }));
    return appendReports(context, transaction, actor, project, { reports: dated, idempotency });
  });
}

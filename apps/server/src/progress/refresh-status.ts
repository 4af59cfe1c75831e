import type { Alert, Baseline, Project, Transaction } from "@tautline/database";
import type { Activation, ActivationAlert, LocalDate, Report } from "@tautline/engine";
import { reconcileAlerts } from "../alerts/reconcile-alerts.ts";
import type { NewDocument } from "../documents/document.ts";
import { settingsOf } from "../projects/load-project.ts";
import type { Services } from "../services.ts";
import { fromJson } from "../shared/json.ts";
import { dateNowIn } from "./dates.ts";
import { lookAheadJob } from "./look-ahead-job.ts";
import type { SummaryView } from "./status-views.ts";
import type { TrackingInputs } from "./tracking-inputs.ts";

/** What the transaction has written that a thread cannot read for itself yet. */
interface StatusChange {
  /** They follow the `reportCount` of the project row that is passed with them. */
  readonly pendingReports?: readonly Report[];
  readonly pendingBaseline?: NewDocument;
  /** The first date whose forecast the change overturns. The status date, unless given. */
  readonly from?: LocalDate;
}

/** A baseline that applies from the project's start leaves no time to those before it. */
async function findBaselinesInForce(
  transaction: Transaction,
  projectId: string,
): Promise<Pick<Baseline, "id" | "number" | "documentId" | "asOf">[]> {
  const baselines = await transaction.baseline.findMany({
    where: { projectId },
    select: { id: true, number: true, documentId: true, asOf: true },
    orderBy: { number: "asc" },
  });
  const lastFromTheStart = baselines.findLastIndex(({ asOf }) => asOf === null);
  return baselines.slice(Math.max(0, lastFromTheStart));
}

async function findActivations(transaction: Transaction, projectId: string): Promise<Activation[]> {
  const alerts = await transaction.alert.findMany({
    where: { projectId, state: "ACTIVATED" },
    select: { finding: true, reportsBefore: true },
    orderBy: [{ closedAt: "asc" }, { sequence: "asc" }],
  });
  return alerts.map(({ finding, reportsBefore }) => {
    const { task, asOf, rho } = fromJson<ActivationAlert>(finding);
    return { taskKey: task, asOf, rho, reportsBefore: reportsBefore ?? 0 };
  });
}

/**
 * Derives a locked project's status and alerts afresh and stores them, and queues its forecast. Every change
 * that can move the status ends here. Returns the alerts that it raised.
 */
export async function refreshStatus(
  { threads }: Services,
  transaction: Transaction,
  project: Project,
  { pendingReports = [], pendingBaseline, from }: StatusChange = {},
): Promise<Alert[]> {
  const projectId = project.id;
  const inForce = await findBaselinesInForce(transaction, projectId);
  const inUse = inForce.at(-1);
  if (!inUse) return [];
  const inputs: TrackingInputs = {
    projectId,
    reportCount: project.reportCount + pendingReports.length,
    activations: await findActivations(transaction, projectId),
    settings: settingsOf(project),
    baselines: inForce.map(({ number, documentId, asOf }) => ({ number, document: documentId, asOf })),
  };
  const baselines = inputs.baselines.map((baseline) =>
    baseline.document === pendingBaseline?.id ? { ...baseline, document: pendingBaseline } : baseline,
  );

  const before = await transaction.projectStatus.findUnique({
    where: { projectId },
    select: { summary: true },
  });
  const today = dateNowIn(project.timeZone);
  const { summary, urgencyRank, work, resourceNames, alerts } = await threads.quick.run("assessProject", {
    inputs: { ...inputs, baselines, reportCount: project.reportCount, pendingReports },
    today,
    previousZone: before ? fromJson<SummaryView>(before.summary).zone : "GREEN",
  });

  await transaction.$executeRaw`
    INSERT INTO "ProjectStatus"
      ("projectId", "baselineId", revision, inputs, summary, "urgencyRank", work, "resourceNames", "checkedOn")
    VALUES (${projectId}, ${inUse.id}, 1, ${JSON.stringify(inputs)}::jsonb,
      ${JSON.stringify(summary)}::jsonb, ${urgencyRank}, ${work}::jsonb, ${resourceNames},
      ${summary.finished ? null : today})
    ON CONFLICT ("projectId") DO UPDATE SET
      "baselineId" = excluded."baselineId", revision = "ProjectStatus".revision + 1, inputs = excluded.inputs,
      summary = excluded.summary, "urgencyRank" = excluded."urgencyRank", work = excluded.work,
      "resourceNames" = excluded."resourceNames", "checkedOn" = excluded."checkedOn"`;
  await transaction.forecast.deleteMany({ where: { projectId, date: { gte: from ?? summary.date } } });
  await lookAheadJob.enqueue(transaction, { projectId }, { key: projectId });
  return reconcileAlerts(transaction, project, alerts);
}

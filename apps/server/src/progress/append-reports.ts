import { createHash } from "node:crypto";
import type { Alert, Project, Transaction } from "@tautline/database";
import { dateOf, type Report } from "@tautline/engine";
import type { Actor } from "../accounts/actor.ts";
import { checkLength, refuse } from "../common/problems.ts";
import { countOf } from "../common/wording.ts";
import type { NewDocument } from "../documents/document.ts";
import { recordEvent } from "../events/record-event.ts";
import type { Services } from "../services.ts";
import { dateNowIn, latestOf } from "./dates.ts";
import { deriveStatus, type Grounds, readGrounds, storeStatus } from "./refresh-status.ts";

export interface NewReport extends Report {
  readonly note?: string;
}

interface Idempotency {
  readonly idempotencyKey: string;
  readonly fingerprint: string;
}

interface Batch {
  readonly reports: readonly NewReport[];
  readonly idempotency?: Idempotency;
  /** The project's plan, when the same transaction has replaced it. */
  readonly pendingPlan?: NewDocument;
}

export interface Appended {
  readonly project: Project;
  readonly alerts: readonly Alert[];
}

export function idempotencyOf(idempotencyKey: string | undefined, content: object): Idempotency | undefined {
  if (idempotencyKey === undefined) return undefined;
  checkLength("idempotencyKey", idempotencyKey);
  return { idempotencyKey, fingerprint: createHash("sha256").update(JSON.stringify(content)).digest("hex") };
}

/** Whether the locked project already has this very batch. The same key on another batch is refused. */
export async function isRepeat(
  transaction: Transaction,
  projectId: string,
  idempotency?: Idempotency,
): Promise<boolean> {
  if (!idempotency) return false;
  const { idempotencyKey, fingerprint } = idempotency;
  const earlier = await transaction.reportBatch.findUnique({
    where: { projectId_idempotencyKey: { projectId, idempotencyKey } },
  });
  if (earlier && earlier.fingerprint !== fingerprint) {
    const message = `The key "${idempotencyKey}" was used for other reports. Give each batch a key of its own.`;
    refuse("IDEMPOTENCY_KEY_REUSED", message, "idempotencyKey");
  }
  return earlier !== null;
}

/** Stores reports that have been checked. Returns the project with its new counts. */
export async function storeReports(
  transaction: Transaction,
  actor: Actor,
  project: Project,
  { reports, idempotency }: Batch,
): Promise<Project> {
  const batch = await transaction.reportBatch.create({
    data: { projectId: project.id, ...idempotency, reportedById: actor.userId, reportedByName: actor.name },
  });
  const rows = reports.map((report, index) => ({
    notStarted: false,
    ...report,
    projectId: project.id,
    batchId: batch.id,
    sequence: project.reportCount + index + 1,
  }));
  // One parameter for any number of rows, where `createMany` would hold the event loop for each value.
  await transaction.$executeRaw`
    INSERT INTO "Report" SELECT * FROM json_populate_recordset(NULL::"Report", ${JSON.stringify(rows)}::json)`;
  const lastReportOn = latestOf([project.lastReportOn, ...reports.map(({ asOf }) => dateOf(asOf))]);
  return transaction.project.update({
    where: { id: project.id },
    data: { reportCount: project.reportCount + reports.length, lastReportOn },
  });
}

/** Refuses the whole batch if any report in it is bad. */
export async function checkBatch(
  { threads }: Services,
  { id: projectId, reportCount, planId, isSample, timeZone }: Project,
  { baselines }: Grounds,
  { reports, pendingPlan }: Batch,
): Promise<void> {
  await threads.quick.run("checkReports", {
    projectId,
    reportCount,
    plan: pendingPlan ?? planId,
    baseline: baselines.at(-1)?.documentId ?? null,
    reports,
    today: isSample ? undefined : dateNowIn(timeZone),
  });
}

async function storeAndLog(
  transaction: Transaction,
  actor: Actor,
  before: Project,
  batch: Batch,
): Promise<Project> {
  const project = await storeReports(transaction, actor, before, batch);
  const tasks = countOf(new Set(batch.reports.map(({ taskKey }) => taskKey)).size, "task");
  const summary = `Reported on ${tasks}`;
  await recordEvent(transaction, actor, { projectId: project.id, kind: "PROGRESS_REPORTED", summary });
  return project;
}

/** Adds a batch to a locked project, and all that follows from it. */
export async function appendReports(
  services: Services,
  transaction: Transaction,
  actor: Actor,
  before: Project,
  batch: Batch,
): Promise<Appended> {
  const grounds = await readGrounds(transaction, before.id);
  await checkBatch(services, before, grounds, batch);
  const [from] = batch.reports.map(({ asOf }) => dateOf(asOf)).sort();
  // The thread is handed the new reports, so it derives the status while they are being stored.
  const [status, project] = await Promise.all([
    deriveStatus(services, before, grounds, { pendingReports: batch.reports, from }),
    storeAndLog(transaction, actor, before, batch),
  ]);
  return { project, alerts: status ? await storeStatus(transaction, project, status) : [] };
}

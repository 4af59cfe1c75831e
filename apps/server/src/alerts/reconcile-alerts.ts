import { isDeepStrictEqual } from "node:util";
import type { Alert, Project, Transaction } from "@tautline/database";
import type { Alert as Finding } from "@tautline/engine";
import { fromJson, toJson } from "../common/json.ts";
import { queueDeliveries } from "../deliveries/queue-deliveries.ts";
import { notify } from "../events/notify.ts";
import type { StandingAlert } from "../progress/assess.thread.ts";
import { titleOf } from "./alert-wording.ts";

type StoredAlert = Pick<Alert, "id" | "identity" | "kind" | "state" | "finding">;

/** The alerts that are open or whose cause stands, by identity, beside the causes that stand. */
interface Comparison {
  readonly stored: ReadonlyMap<string, StoredAlert>;
  readonly standing: readonly StandingAlert[];
}

async function lapseThoseGone(transaction: Transaction, { stored, standing }: Comparison): Promise<void> {
  const identities = new Set(standing.map(({ alert }) => alert.identity));
  // The engine tells of a change of zone only once. It stands until the next.
  const zoneChanged = standing.some(({ alert }) => alert.kind === "ZONE_CHANGE");
  const gone = [...stored.values()]
    .filter(({ identity, state }) => state === "OPEN" && !identities.has(identity))
    .filter(({ kind }) => kind !== "ZONE_CHANGE" || zoneChanged)
    .map(({ id }) => id);
  if (gone.length === 0) return;
  await transaction.alert.updateMany({
    where: { id: { in: gone } },
    data: { state: "LAPSED", closedAt: new Date() },
  });
}

/** An open alert's figures follow the latest reports. Its date stays the one at which the cause was found. */
async function reviseThoseOpen(transaction: Transaction, { stored, standing }: Comparison): Promise<void> {
  const revisions = standing.flatMap(({ alert }) => {
    const row = stored.get(alert.identity);
    if (row?.state !== "OPEN") return [];
    const earlier = fromJson<Finding>(row.finding);
    const finding = alert.kind === "ACTIVATION" ? alert : { ...alert, asOf: earlier.asOf };
    return isDeepStrictEqual(finding, earlier) ? [] : [{ id: row.id, finding }];
  });
  if (revisions.length === 0) return;
  await transaction.$executeRaw`
    UPDATE "Alert" SET finding = revision.finding
    FROM jsonb_to_recordset(${JSON.stringify(revisions)}::jsonb) AS revision(id text, finding jsonb)
    WHERE "Alert".id = revision.id`;
}

async function raiseThoseNew(
  transaction: Transaction,
  project: Project,
  { stored, standing }: Comparison,
): Promise<Alert[]> {
  const projectId = project.id;
  const fresh = standing.filter(({ alert }) => (stored.get(alert.identity)?.state ?? "LAPSED") === "LAPSED");
  if (fresh.length === 0) return [];
  // An alert whose cause has returned is written afresh under its old id, so that links to it still work.
  const returning = fresh.flatMap(({ alert }) => stored.get(alert.identity)?.id ?? []);
  if (returning.length > 0) await transaction.alert.deleteMany({ where: { id: { in: returning } } });
  const rows = await transaction.alert.createManyAndReturn({
    data: fresh.map(({ alert, taskName }, index) => ({
      id: stored.get(alert.identity)?.id,
      projectId,
      identity: alert.identity,
      sequence: project.alertsRaised + index + 1,
      kind: alert.kind,
      taskKey: alert.task,
      taskName,
      finding: toJson(alert),
    })),
  });
  rows.sort((a, b) => a.sequence - b.sequence);
  await transaction.project.updateMany({
    where: { id: projectId },
    data: { alertsRaised: { increment: rows.length } },
  });
  await queueDeliveries(
    transaction,
    fresh.map(({ contacts, ...raised }, index) => ({
      ...raised,
      id: rows[index].id,
      projectId,
      title: titleOf(rows[index]),
      contacts: project.isSample ? [] : contacts,
    })),
  );
  await notify(transaction, { projectId, topic: "alert" });
  return rows;
}

/** Brings a locked project's alerts into line with the causes that stand. Returns those that it raised. */
export async function reconcileAlerts(
  transaction: Transaction,
  project: Project,
  standing: readonly StandingAlert[],
): Promise<Alert[]> {
  const rows = await transaction.$queryRaw<StoredAlert[]>`
    SELECT id, identity, kind, state, finding FROM "Alert" WHERE "projectId" = ${project.id}
    AND (state = 'OPEN' OR identity = ANY(${standing.map(({ alert }) => alert.identity)}))`;
  const comparison = { stored: new Map(rows.map((row) => [row.identity, row])), standing };
  await lapseThoseGone(transaction, comparison);
  await reviseThoseOpen(transaction, comparison);
  return raiseThoseNew(transaction, project, comparison);
}

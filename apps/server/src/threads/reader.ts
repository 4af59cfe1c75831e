// A thread reads documents and reports for itself, which keeps their bulk off the event loop. Neither ever
// changes once it is committed, so both are cached.

import { createPool } from "@tautline/database/connection";
import type { Report } from "@tautline/engine";
import { LRUCache } from "lru-cache";
import { workerData } from "piscina";
import { type DocumentSource, parseDocument, type StoredBody } from "../documents/document.ts";

const CACHED_REPORTS = 500_000;

const connection = createPool(workerData.databaseUrl, 1);
const reportsByProject = new LRUCache<string, readonly Report[]>({
  maxSize: CACHED_REPORTS,
  sizeCalculation: (reports) => reports.length + 1,
});

export function readDocument<Value extends object>(source: DocumentSource): Promise<Value> {
  return parseDocument(source, async (id) => {
    const { rows } = await connection.query<StoredBody>(`SELECT format, body FROM "Document" WHERE id = $1`, [
      id,
    ]);
    return rows[0];
  });
}

/** A project's first `count` reports, in order of entry. They must have been committed. */
export async function readReports(projectId: string, count: number): Promise<readonly Report[]> {
  const known = reportsByProject.get(projectId) ?? [];
  if (known.length >= count) return known.length === count ? known : known.slice(0, count);
  const { rows } = await connection.query<{ reports: Report[] | null }>(
    `SELECT json_strip_nulls(json_agg(report)) AS reports FROM (
       SELECT "taskKey", "asOf", "actualStart", "remainingDays", "percentComplete", "actualFinish",
              "actualCost", nullif("notStarted", false) AS "notStarted"
       FROM "Report" WHERE "projectId" = $1 AND sequence > $2 AND sequence <= $3 ORDER BY sequence
     ) AS report`,
    [projectId, known.length, count],
  );
  const reports = known.concat(rows[0].reports ?? []);
  reportsByProject.set(projectId, reports);
  return reports;
}

export async function readChunkOutcomes(simulationId: string): Promise<Buffer[]> {
  const { rows } = await connection.query<{ outcome: Buffer }>(
    `SELECT outcome FROM "SimulationChunk" WHERE "simulationId" = $1 ORDER BY number`,
    [simulationId],
  );
  return rows.map((row) => row.outcome);
}

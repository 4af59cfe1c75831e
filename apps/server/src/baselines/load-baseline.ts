import type { Baseline, Database } from "@tautline/database";
import { batched, groupBy } from "../common/batched.ts";
import { notFound } from "../graphql/errors.ts";

/** A project has few baselines, and their rows are small. */
const findBaselines = batched<Baseline[]>(async (db, projectIds) => {
  const baselines = await db.baseline.findMany({ where: { projectId: { in: projectIds } } });
  return groupBy(baselines, ({ projectId }) => projectId);
});

export async function findBaseline(
  db: Database,
  projectId: string,
  which: { id: string } | { number: number },
): Promise<Baseline | undefined> {
  const baselines = await findBaselines(db, projectId);
  return baselines?.find(({ id, number }) => ("id" in which ? id === which.id : number === which.number));
}

export async function loadBaseline(...search: Parameters<typeof findBaseline>): Promise<Baseline> {
  const baseline = await findBaseline(...search);
  if (!baseline) throw notFound("baseline");
  return baseline;
}

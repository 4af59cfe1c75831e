// A project small enough to work out on paper. As planned from Monday 4 March 2024 it takes 13 days:
// Strip out on days 0 to 3, Rewire on 3 to 9 beside Order units on 3 to 5, and Fit units on 9 to 13.
import type { Client } from "../support/client.ts";
import { sql } from "../support/database.ts";
import type { TestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

export const KITCHEN = `ID,Name,Duration,Predecessors,Resources
1,Strip out,3,,Labourer[2]
2,Rewire,6,1,Electrician
3,Order units,2,1,Buyer
4,Fit units,4,2;3,Joiner
`;

export const FIRST_WEEK = {
  asOf: "2024-03-08",
  reports: [
    { taskKey: "1", actualStart: "2024-03-04", actualFinish: "2024-03-06" },
    { taskKey: "3", actualStart: "2024-03-07", actualFinish: "2024-03-08" },
    { taskKey: "2", actualStart: "2024-03-07", remainingDays: 4 },
  ],
};

/** On day 7, Rewire is half done and two days late. */
export const REWIRE_LATE = { asOf: "2024-03-12", reports: [{ taskKey: "2", remainingDays: 4 }] };

export const base64 = (text: string) => Buffer.from(text).toString("base64");

export async function importKitchen(client: Client, input = {}): Promise<string> {
  const file = { name: "Kitchen", contentBase64: base64(KITCHEN), startDate: "2024-03-04" };
  return (await client.mutate("importProject", { ...file, ...input }, "project { id }")).project.id;
}

/** Baselined with a buffer of half its length, and with each of the batches reported. */
export async function kitchen(client: Client, batches: object[] = [], input = {}) {
  const projectId = await importKitchen(client, input);
  await client.mutate("createBaseline", {
    projectId,
    kind: "AS_PLANNED",
    projectBufferSizing: "CUT_AND_PASTE",
  });
  for (const batch of batches) await client.mutate("reportProgress", { projectId, ...batch });
  return projectId;
}

export function readProject(client: Client, id: string, selection: string) {
  return client.call(`query ($id: ID!) { project(id: $id) { ${selection} } }`, { id });
}

export async function alertsOf(client: Client, id: string, kind: string, selection = "id state") {
  return (await readProject(client, id, `alerts(kinds: [${kind}]) { nodes { ${selection} } }`)).alerts.nodes;
}

/** Each refusal as "CODE at the.field". */
export async function refusals(client: Client, mutation: string, input: Record<string, unknown>) {
  const { userErrors } = await client.attempt(mutation, input);
  return userErrors.map(({ code, field }) => (field ? `${code} at ${field.join(".")}` : code));
}

export function jobsDone({ databaseUrl }: Pick<TestServer, "databaseUrl">) {
  return until(
    "the jobs",
    async () => (await sql(databaseUrl, "SELECT FROM graphile_worker.jobs")).length === 0,
  );
}

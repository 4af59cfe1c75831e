import type { Client } from "./client.ts";

const START = "2024-01-01";

/** A baselined project of ten-day tasks side by side. All are critical, so any that is late raises an alert. */
export async function createParallelProject(client: Client, taskCount: number, name = "Refit") {
  const rows = Array.from({ length: taskCount }, (_, index) => `${index + 1},Job ${index + 1},10,Fitter`);
  const contentBase64 = Buffer.from(["ID,Name,Duration,Resources", ...rows].join("\n")).toString("base64");
  const input = { name, fileName: "plan.csv", contentBase64, startDate: START };
  const { project } = await client.mutate("importProject", input, "project { id }");
  await client.mutate("createBaseline", { projectId: project.id, kind: "AS_PLANNED" });
  return project.id as string;
}

/** The input of a `reportProgress` that raises one activation alert, for the task with this number. */
export function lateReport(projectId: string, task: number, remainingDays = 6) {
  return {
    projectId,
    asOf: "2024-01-18",
    idempotencyKey: `task ${task}, ${remainingDays} days`,
    reports: [{ taskKey: String(task), actualStart: START, remainingDays }],
  };
}

export async function addActivationWebhook(client: Client, projectId: string, target: string) {
  const input = { projectId, kind: "WEBHOOK", target, alertKinds: ["ACTIVATION"] };
  return (await client.mutate("createDeliveryChannel", input, "channel { id secret }")).channel;
}

export function readProject(client: Client, id: string, fields: string) {
  return client.call(`query ($id: ID!) { project(id: $id) { ${fields} } }`, { id });
}

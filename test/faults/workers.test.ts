import { beforeAll, expect, test } from "vitest";
import { sql } from "../support/database.ts";
import { createParallelProject } from "../support/late-project.ts";
import { startServer, startWorker, type TestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

const UPDATES = `subscription ($id: ID!) {
  simulationUpdated(id: $id) { state progress results { meanDuration p50 p90 onTimeProbability timeSaved } } }`;

let server: TestServer;
let projectId: string;

async function simulate() {
  const scenarios = [{ name: "Method 2", method: "METHOD_2" }];
  const input = { projectId, runs: 20_000, seed: 7, scenarios };
  const { simulation } = await server.admin.mutate("startSimulation", input, "simulation { id }");
  return server.admin.subscribe(UPDATES, simulation);
}

async function chunksInHand() {
  const query =
    "SELECT id FROM graphile_worker.jobs WHERE task_identifier = 'simulate-chunk' AND locked_at IS NOT NULL";
  return (await sql(server.databaseUrl, query)).length;
}

beforeAll(async () => {
  server = await startServer({ args: ["--no-jobs"] });
  projectId = await createParallelProject(server.admin, 150);
});

test("when a worker is killed in mid-simulation another finishes it within a minute, with one worker's result", async () => {
  const first = await startWorker(server.databaseUrl);
  const alone = await (await simulate()).next(({ state }) => state === "DONE");

  const updates = await simulate();
  await updates.next(({ progress }) => progress > 0);
  // Held still while we look, so that it is sure to die with a chunk in hand.
  await until("a chunk in hand", async () => {
    first.process.kill("SIGSTOP");
    if ((await chunksInHand()) > 0 && (await chunksInHand()) > 0) return true;
    first.process.kill("SIGCONT");
    return false;
  });
  await first.stop("SIGKILL");
  const killedAt = Date.now();

  const second = await startWorker(server.databaseUrl, {}, ["--port", "0"]);
  const shared = await updates.next(({ state }) => state === "DONE");
  expect(Date.now() - killedAt).toBeLessThan(60_000);
  expect(shared.results).toEqual(alone.results);
  expect(second.log.map(({ msg }) => msg)).toContain("Freed jobs whose process has fallen silent");

  const [, port] = await second.printed(/port (\d+)/);
  expect((await fetch(`http://127.0.0.1:${port}/healthz`)).status).toBe(200);
  expect(await second.stop()).toBe(0);
});

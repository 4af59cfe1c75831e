import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import { runCommand } from "../support/command.ts";
import { createTestDatabase, sql } from "../support/database.ts";
import { createParallelProject, lateReport, readProject } from "../support/late-project.ts";
import { startServer, type TestServer } from "../support/server.ts";
import { openSocket } from "../support/socket.ts";
import { until } from "../support/until.ts";

const PROJECT_UPDATED = (fields: string) =>
  `subscription ($projectId: ID!) { projectUpdated(projectId: $projectId) { ${fields} } }`;

let servers: TestServer[];

beforeAll(async () => {
  // Both start at once on an empty database, and so race to migrate it.
  const databaseUrl = await createTestDatabase({ isEmpty: true });
  servers = await Promise.all([startServer({ databaseUrl }), startServer({ databaseUrl })]);
});

test("after many clients report through two servers, the status is a fresh replay's and no alert is doubled", async () => {
  const [{ admin }, { admin: otherAdmin }] = servers;
  const TASKS = 10;
  const projectId = await createParallelProject(admin, TASKS);
  const alerts = otherAdmin.subscribe(
    "subscription ($projectId: ID) { alertRaised(projectId: $projectId) { id } }",
    { projectId },
  );
  await servers[1].subscriptionsReach(1);

  // Each server gets its own estimate for every task, and one that the other gets too.
  const sent = servers.flatMap((server, place) =>
    Array.from({ length: TASKS }, (_, index) =>
      [6, 7 + place].map((days) =>
        server.admin.mutate("reportProgress", lateReport(projectId, index + 1, days), "alerts { id }"),
      ),
    ).flat(),
  );
  const raised = (await Promise.all(sent)).flatMap((payload) => payload.alerts.map(({ id }) => id));

  const STATE = `status { earnedValue projectedDuration bufferConsumed tasks { key remainingDays projectedFinish } }
    alerts(kinds: [ACTIVATION]) { nodes { daysCut state task { key } } }`;
  const { reports } = await readProject(
    admin,
    projectId,
    "reports { nodes { taskKey actualStart remainingDays } }",
  );
  expect(reports.nodes).toHaveLength(3 * TASKS);
  const replayId = await createParallelProject(admin, TASKS);
  await admin.mutate("reportProgress", { ...lateReport(replayId, 1), reports: reports.nodes.reverse() });

  const states = [
    await readProject(admin, replayId, STATE),
    await readProject(admin, projectId, STATE),
    await readProject(otherAdmin, projectId, STATE),
  ];
  for (const state of states) state.alerts.nodes.sort((a, b) => a.task.key - b.task.key);
  expect(states[0].alerts.nodes).toHaveLength(TASKS);
  expect(states).toEqual([states[0], states[0], states[0]]);

  await until("every alert", () => raised.every((id) => alerts.events.some((event) => event.id === id)));
  expect(new Set(alerts.events.map(({ id }) => id)).size).toBe(alerts.events.length);
  alerts.close();
});

test("of two managers who edit one plan at once, one is told, and the other's edit stands", async () => {
  const projectId = await createParallelProject(servers[0].admin, 1);
  const { planVersion } = await readProject(servers[0].admin, projectId, "planVersion");
  const outcomes = await Promise.all(
    servers.map(({ admin }, place) => {
      const tasks = [{ key: "1", name: `Edit ${place}`, duration: 10 }];
      return admin.attempt("updatePlan", { projectId, expectedVersion: planVersion, tasks });
    }),
  );
  expect(outcomes.flatMap(({ userErrors }) => userErrors)).toMatchObject([{ code: "VERSION_CONFLICT" }]);
  const winner = outcomes.findIndex(({ userErrors }) => userErrors.length === 0);
  const { plan } = await readProject(servers[1].admin, projectId, "plan { tasks { name } }");
  expect(plan.tasks).toEqual([{ name: `Edit ${winner}` }]);
});

test("a subscriber that stops reading slows nobody, and is kept no backlog", async () => {
  const [{ admin }] = servers;
  const CHANGES = 40;
  const { project } = await admin.mutate("createProject", { name: "Start" }, "project { id planVersion }");
  const projectId = project.id;
  const tasks = Array.from({ length: 100 }, (_, key) => ({
    key: String(key),
    name: "x".repeat(200),
    duration: 1,
  }));
  await admin.mutate("updatePlan", { projectId, expectedVersion: project.planVersion, tasks });
  // About 2 MB an event, so that a few fill the operating system's buffers.
  const copies = Array.from({ length: 99 }, (_, index) => `copy${index}: name`).join(" ");

  const stalled = await openSocket(admin);
  await stalled.init();
  stalled.start("1", PROJECT_UPDATED(`name plan { tasks { ${copies} } }`), { projectId });
  await stalled.replyTo("1");
  stalled.socket.pause();
  const attentive = admin.subscribe(PROJECT_UPDATED("name"), { projectId });
  for (let change = 1; change <= CHANGES; change++) {
    await admin.mutate("updateProject", { projectId, name: `Change ${change}` });
    await attentive.next(({ name }) => name === `Change ${change}`);
  }

  stalled.socket.resume();
  // On a slow machine, the server may have dropped it by now for not answering pings.
  const hasCaughtUp = () => stalled.messages.at(-1).payload.data.projectUpdated.name === `Change ${CHANGES}`;
  await until("the last change", () => hasCaughtUp() || stalled.socket.readyState === stalled.socket.CLOSED);
  expect(stalled.messages.length).toBeLessThan(CHANGES / 2);
});

test("on SIGTERM a server finishes the request in hand, and tells its sockets to go elsewhere", async () => {
  const server = servers[1];
  const socket = await openSocket(server.admin);
  await socket.init();
  const headers = { ...server.admin.headers, "content-type": "application/json", expect: "100-continue" };
  const inHand = request(`${server.url}/graphql`, { method: "POST", headers });
  await once(inHand, "continue");

  const ended = server.stop("SIGTERM");
  expect(await socket.closed).toBe(1001);
  inHand.end(
    JSON.stringify({ query: 'mutation { createProject(input: { name: "Late" }) { project { name } } }' }),
  );
  const [response] = await once(inHand, "response");
  expect(await json(response)).toEqual({ data: { createProject: { project: { name: "Late" } } } });
  expect(await ended).toBe(0);
});

test.each([["serve", "--port", "0"], ["worker"]])(
  "%s refuses a database from a newer release",
  async (...args) => {
    const databaseUrl = await createTestDatabase();
    await sql(
      databaseUrl,
      "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('1', '', '9999_later', now())",
    );
    const { code, stderr } = await runCommand(args, { DATABASE_URL: databaseUrl });
    expect(code).toBe(1);
    expect(stderr).toMatch(/^This database belongs to a newer release of Tautline.*9999_later.*\n$/);
  },
);

test("a port in use, a missing database and a bad setting are each named, with no stack", async () => {
  const { databaseUrl, url } = servers[0];
  const outcomes = await Promise.all([
    runCommand(["serve", "--port", new URL(url).port], { DATABASE_URL: databaseUrl }),
    runCommand(["worker"], { DATABASE_URL: `${databaseUrl}_missing` }),
    runCommand(["worker"], { DATABASE_URL: databaseUrl, TAUTLINE_URL: "plans.example.com" }),
  ]);
  expect(outcomes).toMatchObject([
    { code: 1, stderr: expect.stringMatching(/^Cannot listen on port \d+ .* in use.*\n$/) },
    { code: 1, stderr: expect.stringMatching(/^Cannot connect to the database: .*does not exist\n$/) },
    { code: 1, stderr: expect.stringMatching(/^TAUTLINE_URL: must be an address.*\n$/) },
  ]);
});

import { beforeAll, expect, test } from "vitest";
import { temporaryDirectory } from "../support/clean-up.ts";
import { runCommand } from "../support/command.ts";
import { postgresPidIn, postgresUrlIn } from "../support/embedded.ts";
import {
  addActivationWebhook,
  createParallelProject,
  lateReport,
  readProject,
} from "../support/late-project.ts";
import { ALLOW_LOOPBACK, startHttpReceiver } from "../support/receivers.ts";
import { startServer, type TestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

const TASKS = 24;
const CLIENTS = 4;
const ALL_KEYS = Array.from({ length: TASKS }, (_, index) => index + 1);

const dataDir = temporaryDirectory();
let server: TestServer;

const sorted = (keys: (string | number)[]) => keys.map(Number).sort((a, b) => a - b);
const isReady = ({ url }: TestServer) =>
  fetch(`${url}/healthz`).then(
    ({ ok }) => ok,
    () => false,
  );

async function readStored(projectId: string) {
  const { reports, alerts, deliveries } = await readProject(
    server.admin,
    projectId,
    `reports(first: 100) { nodes { taskKey } }
     alerts(first: 100, kinds: [ACTIVATION]) { nodes { id task { key } } }
     deliveries(first: 100) { nodes { id alertId } }`,
  );
  return {
    reports: sorted(reports.nodes.map(({ taskKey }) => taskKey)),
    alerts: alerts.nodes,
    deliveries: deliveries.nodes,
  };
}

function expectWhole({ reports, alerts, deliveries }) {
  expect(sorted(alerts.map(({ task }) => task.key))).toEqual(reports);
  expect(deliveries.map(({ alertId }) => alertId).sort()).toEqual(alerts.map(({ id }) => id).sort());
}

/** Several clients report at once. `kill` strikes part-way, and each client stops at its first failure. */
async function reportUntilKilled(projectId: string, kill: () => void) {
  const waiting = [...ALL_KEYS];
  const acknowledged: number[] = [];
  async function reportInTurn() {
    for (let task = waiting.shift(); task; task = waiting.shift()) {
      await server.admin.mutate("reportProgress", lateReport(projectId, task));
      if (acknowledged.push(task) === TASKS / 3) kill();
    }
  }
  await Promise.allSettled(Array.from({ length: CLIENTS }, reportInTurn));
  return acknowledged;
}

beforeAll(async () => {
  server = await startServer({ dataDir, env: ALLOW_LOOPBACK });
});

test("a second launch on the data directory says so, and leaves the first alone", async () => {
  const postgresPid = postgresPidIn(dataDir);
  const { code, stderr } = await runCommand(["serve", "--port", "0", "--data-dir", dataDir]);
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringMatching(/^Tautline is already running on/),
  });
  expect(postgresPidIn(dataDir)).toBe(postgresPid);
  expect(await isReady(server)).toBe(true);
});

const deliveryChecks: (() => Promise<unknown>)[] = [];

test.each([
  {
    victim: "the server",
    kill: () => server.command.process.kill("SIGKILL"),
    recover: () => server.command.ended.then(() => server.start()),
  },
  {
    victim: "Postgres",
    kill: () => process.kill(postgresPidIn(dataDir), "SIGKILL"),
    recover: () => until("the server to start Postgres again", () => isReady(server)),
  },
])(
  "after kill -9 of $victim, each acknowledged report is there once, with its alert and delivery",
  async ({ kill, recover }) => {
    const projectId = await createParallelProject(server.admin, TASKS);
    const receiver = await startHttpReceiver();
    await addActivationWebhook(server.admin, projectId, receiver.url);
    const acknowledged = await reportUntilKilled(projectId, kill);
    expect(acknowledged.length).toBeGreaterThanOrEqual(TASKS / 3);
    expect(acknowledged.length).toBeLessThan(TASKS);

    await recover();
    const survived = await readStored(projectId);
    expect(survived.reports).toEqual(expect.arrayContaining(acknowledged));
    expectWhole(survived);

    // A client that heard nothing sends again, whether or not its report was stored.
    for (const task of ALL_KEYS) await server.admin.mutate("reportProgress", lateReport(projectId, task));
    const stored = await readStored(projectId);
    expect(stored.reports).toEqual(ALL_KEYS);
    expectWhole(stored);
    const hasArrived = ({ id }) => receiver.requests.some(({ headers }) => headers["webhook-id"] === id);
    deliveryChecks.push(() => until("every delivery", () => stored.deliveries.every(hasArrived)));
  },
);

test("when the database restarts, every server reconnects and its subscribers catch up", async () => {
  const other = await startServer({ databaseUrl: await postgresUrlIn(dataDir) });
  const projectId = await createParallelProject(server.admin, 2);
  const alerts = other.admin.subscribe(
    "subscription ($projectId: ID) { alertRaised(projectId: $projectId) { kind task { key } } }",
    { projectId },
  );
  await other.subscriptionsReach(1);

  // Held still, the other server is sure to miss the notification of the report.
  other.command.process.kill("SIGSTOP");
  try {
    const oldPid = postgresPidIn(dataDir);
    process.kill(oldPid, "SIGINT");
    await until("a new Postgres", async () => (await isReady(server)) && postgresPidIn(dataDir) !== oldPid);
    await server.admin.mutate("reportProgress", lateReport(projectId, 1));
  } finally {
    other.command.process.kill("SIGCONT");
  }

  await alerts.next(({ kind, task }) => kind === "ACTIVATION" && task.key === "1");
  await other.admin.mutate("reportProgress", lateReport(projectId, 2));
  await alerts.next(({ kind, task }) => kind === "ACTIVATION" && task.key === "2");
  expect(alerts.events.filter(({ kind }) => kind === "ACTIVATION")).toHaveLength(2);
  expect(await other.stop()).toBe(0);
});

test("the deliveries that the kills interrupted all arrive", async () => {
  expect(deliveryChecks).toHaveLength(2);
  for (const check of deliveryChecks) await check();
});

test("an outage is never logged as a defect, and a signal stops the server with its Postgres", async () => {
  expect(server.command.log.filter(({ msg }) => msg === "Internal error")).toEqual([]);
  expect(await server.stop("SIGINT")).toBe(0);
  expect(() => postgresPidIn(dataDir)).toThrow("ENOENT");
});

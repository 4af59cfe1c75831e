import { beforeAll, expect, test } from "vitest";
import { PAGES } from "../../bench/load/pages.ts";
import { type StatementCounter, startStatementCounter } from "../../bench/load/statement-counter.ts";
import { cleanUp } from "../support/clean-up.ts";
import type { Client } from "../support/client.ts";
import { createTestDatabase } from "../support/database.ts";
import { startServer, type TestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { FIRST_WEEK, jobsDone, kitchen, readProject, refusals } from "./kitchen.ts";

let counter: StatementCounter;
let server: TestServer;
let manager: Client;
let samples: { id: string }[];

beforeAll(async () => {
  counter = await startStatementCounter(await createTestDatabase());
  cleanUp(counter.close);
  server = await startServer({ databaseUrl: counter.url });
  manager = await server.join();
  samples = (await manager.mutate("loadSampleProjects", { timeZone: "Europe/Lisbon" }, "projects { id }"))
    .projects;
  await jobsDone(server);
});

/** The least of three tries, since the clock's job may come round during one. */
async function countStatements(act: () => Promise<unknown>) {
  const counts: number[] = [];
  while (counts.length < 3) counts.push((await counter.statementsOf(act)).length);
  return Math.min(...counts);
}

test("the samples are red, yellow and green, reported up to now, with decisions waiting", async () => {
  const { nodes } = await manager.call(`{ projects { nodes {
    status { zone } daysSinceLastReport canPlay openAlertCount(kinds: [ACTIVATION]) trail { date } forecastHistory { totalCount }
  } } }`);
  expect(nodes.map(({ status }) => status.zone)).toEqual(["RED", "YELLOW", "GREEN"]);
  for (const project of nodes) {
    expect(project.canPlay).toBe(true);
    expect(project.daysSinceLastReport).toBeLessThanOrEqual(4);
    expect(project.openAlertCount).toBeGreaterThan(0);
    expect(project.trail.length).toBeGreaterThan(4);
    expect(project.forecastHistory.totalCount).toBe(project.trail.length);
  }
});

test("the portfolio comes in pages", async () => {
  const page = (args: string) =>
    manager.call(
      `{ projects(orderBy: NAME, ${args}) { totalCount nodes { name } pageInfo { endCursor hasNextPage } } }`,
    );
  const first = await page("first: 2");
  expect(first).toMatchObject({
    totalCount: 3,
    nodes: [{ name: "Office fit-out" }, { name: "Plant shutdown" }],
    pageInfo: { hasNextPage: true },
  });
  expect(await page(`after: "${first.pageInfo.endCursor}"`)).toMatchObject({
    nodes: [{ name: "Product launch" }],
    pageInfo: { hasNextPage: false },
  });
});

test("a resource's work is listed across projects, the greatest threat first", async () => {
  const electrician = await server.join();
  const calm = await kitchen(electrician, [FIRST_WEEK], { name: "Calm" });
  const urgent = await kitchen(electrician, [FIRST_WEEK], { name: "Urgent" });
  const list = (resource: string) =>
    electrician.call(
      `{ workList(resource: "${resource}") { totalCount nodes { project { name } stage task { name } waitingFor { name } latestReport { remainingDays } } } }`,
    );

  const report = (projectId: string, input: object) =>
    electrician.mutate("reportProgress", { projectId, reports: [{ taskKey: "2", ...input }] });
  await report(calm, { remainingDays: 1 });
  await report(urgent, { remainingDays: 9 });

  expect(await electrician.call("{ resourceNames }")).toEqual(["Buyer", "Electrician", "Joiner", "Labourer"]);
  expect(await list("Electrician")).toMatchObject({
    totalCount: 2,
    nodes: [
      { project: { name: "Urgent" }, stage: "RUNNING", latestReport: { remainingDays: 9 } },
      { project: { name: "Calm" }, stage: "RUNNING", latestReport: { remainingDays: 1 } },
    ],
  });
  expect((await list("Joiner")).nodes[0]).toMatchObject({
    stage: "COMING",
    waitingFor: [{ name: "Rewire" }],
    latestReport: null,
  });

  await report(calm, { remainingDays: 0 });
  expect((await list("Joiner")).nodes[0]).toMatchObject({ project: { name: "Calm" }, stage: "READY" });
  expect((await list("Electrician")).nodes[1]).toMatchObject({
    project: { name: "Calm" },
    stage: "FINISHED",
  });
});

test.each(Object.entries(PAGES))("the %s takes no more statements for more rows", async (_name, query) => {
  await jobsDone(server);
  const read = (first: number) => manager.call(query, { first, id: samples[0].id });
  expect(JSON.stringify(await read(50)).length).toBeGreaterThan(2 * JSON.stringify(await read(1)).length);
  const few = await countStatements(() => read(1));
  expect(few).toBeGreaterThan(0);
  expect(await countStatements(() => read(50))).toBe(few);
});

test("a change takes no more statements for more subscribers", async () => {
  const projectId = await kitchen(manager, [FIRST_WEEK]);
  await jobsDone(server);
  const query =
    "subscription ($id: ID!) { projectUpdated(projectId: $id) { name status { zone } baseline { number } openAlertCount } }";
  const subscribers = [manager.subscribe(query, { id: projectId })];
  let renames = 0;
  const rename = async () => {
    const name = `Kitchen ${++renames}`;
    await manager.mutate("updateProject", { projectId, name });
    await Promise.all(subscribers.map((subscriber) => subscriber.next((project) => project.name === name)));
  };
  await subscribers[0].next();
  const forOne = await countStatements(rename);

  while (subscribers.length < 20) subscribers.push(manager.subscribe(query, { id: projectId }));
  await until("all to listen", () => subscribers.every(({ events }) => events.length > 0));
  expect(await countStatements(rename)).toBe(forOne);
});

test("a sample plays on to its end, and no other project does", async () => {
  const projectId = samples[0].id;
  const play = async (days: number) =>
    (
      await manager.mutate(
        "playSample",
        { projectId, days },
        "project { canPlay today status { date earnedValue } }",
      )
    ).project;
  const { status } = await readProject(manager, projectId, "status { earnedValue }");

  const nextWeek = await play(5);
  expect(nextWeek.status.earnedValue).toBeGreaterThan(status.earnedValue);
  expect(nextWeek.today).toBe(nextWeek.status.date);
  expect((await play(60)).canPlay).toBe(false);
  expect(await refusals(manager, "playSample", { projectId })).toEqual(["PROJECT_FINISHED at projectId"]);
  expect(await refusals(manager, "playSample", { projectId: await kitchen(manager) })).toEqual([
    "NOT_A_SAMPLE at projectId",
  ]);
});

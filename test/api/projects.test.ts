import { beforeAll, expect, test } from "vitest";
import type { Client } from "../support/client.ts";
import { sql } from "../support/database.ts";
import { startServer, type TestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import {
  FIRST_WEEK,
  importKitchen,
  jobsDone,
  kitchen,
  REWIRE_LATE,
  readProject,
  refusals,
} from "./kitchen.ts";

const PERIODS = "periods { from to }";
const WHOLE_PLAN = `plan {
  start
  calendar { timeZone hoursPerDay week { from to } exceptions { name from to ${PERIODS} } }
  tasks {
    key name duration demands { resource units } safeEstimate cost fixedCost earliestStart plannedStart group
    threePointEstimate { optimistic mostLikely pessimistic }
  }
  links { predecessor successor type lag }
  resources { name capacity contact capacityChanges { from to capacity } }
}`;

let server: TestServer;
let admin: Client;

beforeAll(async () => {
  server = await startServer();
  admin = server.admin;
});

test("a blank project takes a whole plan, and gives it back", async () => {
  const { project } = await admin.mutate(
    "createProject",
    { name: " Shed " },
    "project { id name planVersion plan { taskCount } }",
  );
  expect(project).toMatchObject({ name: "Shed", planVersion: 1, plan: { taskCount: 0 } });
  const morning = [{ from: "08:00", to: "12:00" }];
  const plan = {
    start: "2024-06-03",
    calendar: {
      timeZone: "Australia/Sydney",
      hoursPerDay: 4,
      week: [morning, morning, morning, morning, morning, morning, []],
      exceptions: [{ name: "Holiday", from: "2024-06-10", to: "2024-06-10", periods: [] }],
    },
    tasks: [
      {
        key: "a",
        name: "Dig <b>",
        duration: 2,
        demands: [{ resource: "Digger", units: 0.5 }],
        cost: 90,
        group: ["Ground"],
      },
      { key: "b", name: "Pour", duration: 1.5, safeEstimate: 3, earliestStart: "2024-06-05T10:00" },
    ],
    links: [{ predecessor: "a", successor: "b", type: "SS", lag: -0.5 }],
    resources: [
      {
        name: "Digger",
        capacity: 1,
        contact: "dig@example.com",
        capacityChanges: [{ from: "2024-06-04", to: "2024-06-04", capacity: 0 }],
      },
    ],
  };

  await admin.mutate("updatePlan", { projectId: project.id, expectedVersion: 1, ...plan });

  const stored = await readProject(admin, project.id, `planVersion timeZone ${WHOLE_PLAN}`);
  expect(stored).toMatchObject({ planVersion: 2, timeZone: "Australia/Sydney", plan });
});

test("saving a plan as it was read makes no new version", async () => {
  const projectId = await kitchen(admin);
  const { plan } = await readProject(admin, projectId, WHOLE_PLAN);
  const input = { projectId, expectedVersion: 1, ...plan, links: plan.links.toReversed() };
  const { project } = await admin.mutate("updatePlan", input, "project { planVersion planChanged }");
  expect(project).toEqual({ planVersion: 1, planChanged: false });
});

test("a bad plan names every cause and stores nothing", async () => {
  const projectId = await importKitchen(admin);
  const before = await readProject(admin, projectId, `planVersion ${WHOLE_PLAN}`);
  const tasks = before.plan.tasks.with(1, {
    ...before.plan.tasks[1],
    demands: [{ resource: "Electrician", units: 5 }],
  });
  const links = [...before.plan.links, { predecessor: "4", successor: "1" }];

  expect(await refusals(admin, "updatePlan", { projectId, expectedVersion: 1, tasks, links })).toEqual([
    expect.stringMatching(/^DEMAND_ABOVE_CAPACITY at tasks\.1\.demands/),
    "LINK_CYCLE at links",
  ]);
  expect(await readProject(admin, projectId, `planVersion ${WHOLE_PLAN}`)).toEqual(before);
});

test("of two edits of one version, the second is refused", async () => {
  const projectId = await kitchen(admin);
  const edit = (start: string) => refusals(admin, "updatePlan", { projectId, expectedVersion: 1, start });
  const outcomes = await Promise.all([edit("2024-03-11"), edit("2024-03-18")]);

  expect(outcomes.flat()).toEqual(["VERSION_CONFLICT at expectedVersion"]);
  expect(await readProject(admin, projectId, "planChanged plan { start } baseline { startDate }")).toEqual({
    planChanged: true,
    plan: { start: outcomes[0].length === 0 ? "2024-03-11" : "2024-03-18" },
    baseline: { startDate: "2024-03-04" },
  });
});

test("names, zones and settings are checked", async () => {
  const projectId = await importKitchen(admin);
  expect(await refusals(admin, "createProject", { name: " " })).toEqual(["INVALID_NAME at name"]);
  expect(await refusals(admin, "createProject", { name: "x".repeat(201) })).toEqual([
    "TEXT_TOO_LONG at name",
  ]);
  expect(await refusals(admin, "createProject", { name: "x", timeZone: "Mars" })).toEqual([
    "INVALID_CALENDAR at timeZone",
  ]);
  expect(
    await refusals(admin, "updateProject", {
      projectId,
      name: "New",
      settings: { rho: 2, milestones: [0.6, 0.3] },
    }),
  ).toEqual(["INVALID_SETTING at settings.rho", "INVALID_SETTING at settings.milestones"]);

  const input = { projectId, settings: { sigma: 0.5, rho: null } };
  const { project } = await admin.mutate("updateProject", input, "project { name settings { sigma rho } }");
  expect(project).toEqual({ name: "Kitchen", settings: { sigma: 0.5, rho: 0.2 } });
});

test("an archived project can be read and not changed, until it is unarchived", async () => {
  const projectId = await kitchen(admin);
  await admin.mutate("archiveProject", { projectId });
  const listed = async (archived: boolean) =>
    (await admin.call(`{ projects(archived: ${archived}) { nodes { id } } }`)).nodes.map(({ id }) => id);

  expect(await listed(true)).toEqual([projectId]);
  expect(await listed(false)).not.toContain(projectId);
  expect(await refusals(admin, "reportProgress", { projectId, ...FIRST_WEEK })).toEqual(["PROJECT_ARCHIVED"]);
  expect(await refusals(admin, "createBaseline", { projectId })).toEqual(["PROJECT_ARCHIVED"]);
  expect((await readProject(admin, projectId, "status { zone }")).status.zone).toBe("GREEN");

  await admin.mutate("unarchiveProject", { projectId });
  expect(await refusals(admin, "reportProgress", { projectId, ...FIRST_WEEK })).toEqual([]);
});

test("subscribers who ask the same thing are each answered for their own role", async () => {
  const projectId = await importKitchen(admin);
  const query = "subscription ($id: ID!) { projectUpdated(projectId: $id) { name role } }";
  const viewer = await server.join({ projectId, role: "VIEWER" });
  const subscriptions = [admin, viewer, admin].map((client) => client.subscribe(query, { id: projectId }));
  await Promise.all(subscriptions.map((updates) => updates.next()));

  await admin.mutate("updateProject", { projectId, name: "Scullery" });

  const updates = await Promise.all(
    subscriptions.map((each) => each.next(({ name }) => name === "Scullery")),
  );
  expect(updates.map(({ role }) => role)).toEqual(["MANAGER", "VIEWER", "MANAGER"]);
  for (const { close } of subscriptions) close();
  await server.subscriptionsReach(0);
});

test("deleting a project leaves nothing of it, and tells whoever is watching", async () => {
  const projectId = await kitchen(admin, [FIRST_WEEK, REWIRE_LATE]);
  await admin.mutate("startSimulation", { projectId, scenarios: [{ name: "As it is" }] });
  const viewer = await server.join({ projectId, role: "VIEWER" });
  const updates = viewer.subscribe("subscription ($id: ID!) { projectUpdated(projectId: $id) { id } }", {
    id: projectId,
  });
  const portfolio = viewer.subscribe("subscription { portfolioUpdated }");
  await server.subscriptionsReach(2);

  await admin.mutate("deleteProject", { projectId });

  await until("the subscription to end", () => updates.hasEnded);
  expect(updates.errors[0].extensions.code).toBe("NOT_FOUND");
  await until(
    "the portfolio to be told to read again",
    () => portfolio.events.filter((id) => id === null).length === 2,
  );
  await jobsDone(server);
  const tables = await sql(
    server.databaseUrl,
    "SELECT table_name FROM information_schema.columns WHERE column_name = 'projectId'",
  );
  expect(tables.length).toBeGreaterThan(8);
  for (const { table_name } of tables) {
    expect(
      await sql(server.databaseUrl, `SELECT * FROM "${table_name}" WHERE "projectId" = $1`, [projectId]),
    ).toEqual([]);
  }
});

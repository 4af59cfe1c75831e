import { execSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { cleanUp } from "../support/clean-up.ts";

const folder = mkdtempSync(join(tmpdir(), "tautline-installed-"));
const bin = join(folder, "node_modules/tautline/dist/cli.js");
chmodSync(folder, 0o755);
cleanUp(() => rmSync(folder, { recursive: true, force: true }));

// The support modules read the command's path as they load.
vi.stubEnv("TAUTLINE_BIN", bin);
const { Command } = await import("../support/command.ts");
const { Client } = await import("../support/client.ts");

const TOKEN = "the-token-of-the-installed-package";
const NOBODY = { uid: 65534, gid: 65534 };
const users = process.getuid?.() === 0 ? { root: {}, "an ordinary user": NOBODY } : { "this user": {} };

beforeAll(() => {
  execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, { stdio: "pipe" });
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  execSync(`npm install --prefer-offline --no-audit ./${tarball}`, { cwd: folder, stdio: "pipe" });
}, 300_000);

test("the installed command is linked, and reads the examples that came with it", () => {
  const example = "node_modules/tautline/dist/examples/fit-out/plan.csv";
  const printed = execSync(`npm exec --no -- tautline simulate ${example} --runs 200 --json`, {
    cwd: folder,
  });
  expect(JSON.parse(printed).results).toHaveLength(5);
});

test.each(Object.entries(users))("the installed package does the main job as %s", async (name, user) => {
  const home = join(folder, name);
  mkdirSync(home);
  chmodSync(home, 0o777);
  const args = ["serve", "--port", "0", "--data-dir", join(home, "data")];
  const server = new Command(args, { TAUTLINE_ADMIN_TOKEN: TOKEN, HOME: home }, { cwd: home, ...user });
  const [, url] = await server.printed(/running at (http:\S*\d)/);
  const client = new Client(url, TOKEN);
  expect(await (await client.fetch("/")).text()).toContain("Tautline");

  const contentBase64 = btoa("ID,Name,Duration,Predecessors\nA,Build,10,\nB,Test,4,A\n");
  const { project } = await client.mutate(
    "importProject",
    { name, contentBase64, startDate: "2025-03-03" },
    "project { id }",
  );
  const projectId = project.id;
  await client.mutate("createBaseline", { projectId });
  const reports = [{ taskKey: "A", actualStart: "2025-03-03", remainingDays: 6 }];
  const { alerts } = await client.mutate(
    "reportProgress",
    { projectId, asOf: "2025-03-10", reports },
    "alerts { id kind }",
  );
  const alertId = alerts.find(({ kind }) => kind === "ACTIVATION").id;
  const activated = await client.mutate(
    "activateResourceBuffer",
    { alertId },
    "alert { project { status { projectedDuration } } }",
  );
  expect(activated.alert.project.status.projectedDuration).toBeCloseTo(14.8);

  const { simulation } = await client.mutate(
    "startSimulation",
    { projectId, scenarios: [{ name: "As it stands" }] },
    "simulation { id }",
  );
  const updates = client.subscribe(
    "subscription ($id: ID!) { simulationUpdated(id: $id) { state } }",
    simulation,
  );
  await updates.next(({ state }) => state === "DONE");
  expect(await server.stop()).toBe(0);
});

test("the package carries the licences of what it bundles", () => {
  expect(readFileSync(join(bin, "../THIRD-PARTY-LICENCES.txt"), "utf8")).toMatch(/^graphql-yoga \d/m);
});

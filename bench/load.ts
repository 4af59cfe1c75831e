import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { startEmbeddedPostgres, withConnection } from "@tautline/database";
import { floorLatency, type Latency, reportLatency, SUBSCRIBERS } from "./load/latency.ts";
import { PAGES } from "./load/pages.ts";
import { type LoadedProject, loadProject } from "./load/projects.ts";
import { Server } from "./load/server.ts";
import { startStatementCounter } from "./load/statement-counter.ts";
import { printTable } from "./support/measure.ts";

const PORTFOLIO_SIZE = 500;
const PAGE_SIZES = [1, 50, 500];
const PAGE_REPEATS = 5;

interface Rig {
  readonly databaseUrl: string;
  readonly product: Server;
  readonly floor: Server;
}

function jobsDone(databaseUrl: string): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    while ((await client.query("SELECT FROM graphile_worker.jobs LIMIT 1")).rowCount) await pause(200);
  });
}

async function whileSimulating(product: Server, project: LoadedProject): Promise<Latency> {
  const input = {
    projectId: project.id,
    runs: 2_000_000,
    scenarios: [{ name: "Method 2", method: "METHOD_2" }],
  };
  const { simulation } = await product.mutate<{ simulation: { id: string } }>(
    "startSimulation",
    input,
    "simulation { id }",
  );
  const latency = await reportLatency(product, project);
  // This is refused, and stops the benchmark, if the simulation ended before the measuring did.
  await product.mutate("cancelSimulation", { simulationId: simulation.id });
  return latency;
}

/** The floor is measured straight after each case, with the product idle. */
async function compare(
  { databaseUrl, product, floor }: Rig,
  name: string,
  project: LoadedProject,
  measure = reportLatency,
): Promise<string[]> {
  await jobsDone(databaseUrl);
  const { p50, p95, messageLength } = await measure(product, project);
  await jobsDone(databaseUrl);
  const least = await floorLatency(floor, messageLength);
  const times = [p50, p95, least.p50, least.p95].map((time) => time.toFixed(0));
  return [name, String(project.reportCount), ...times, (p95 / least.p95).toFixed(1)];
}

async function measureReports(rig: Rig): Promise<LoadedProject> {
  const { product } = rig;
  const usual = await loadProject(product, { tasks: 1_000, dates: 25 });
  const rows = [
    await compare(rig, "1,000 tasks", usual),
    await compare(rig, "while simulating", usual, whileSimulating),
  ];
  rows.push(await compare(rig, "10,000 tasks", await loadProject(product, { tasks: 10_000, dates: 10 })));
  const longHistory = await loadProject(product, { tasks: 1_000, dates: 25, leastReports: 100_000 });
  rows.push(await compare(rig, "long history", longHistory));
  for (let projects = 3; projects < PORTFOLIO_SIZE; projects++)
    await loadProject(product, { tasks: 30, dates: 2 });
  rows.push(await compare(rig, `among ${PORTFOLIO_SIZE} projects`, usual));

  console.log(`From a report to the last of ${SUBSCRIBERS} subscribers, in milliseconds:\n`);
  printTable(["Project", "Reports", "p50", "p95", "Floor p50", "Floor p95", "p95 ÷ floor"], rows);
  return longHistory;
}

async function measurePages(databaseUrl: string, { id }: LoadedProject): Promise<void> {
  const counter = await startStatementCounter(databaseUrl);
  const server = await Server.start("product", counter.url);
  const measure = async (query: string, first: number): Promise<string> => {
    const tries: { statements: number; time: number }[] = [];
    while (tries.length < PAGE_REPEATS) {
      const began = performance.now();
      const statements = await counter.statementsOf(() => server.call(query, { id, first }));
      tries.push({ statements: statements.length, time: performance.now() - began });
    }
    const median = tries.sort((a, b) => a.time - b.time)[Math.floor(PAGE_REPEATS / 2)];
    return `${median.statements} in ${median.time.toFixed(0)} ms`;
  };
  try {
    const rows: string[][] = [];
    for (const [name, query] of Object.entries(PAGES)) {
      const row = [name];
      for (const size of PAGE_SIZES) row.push(await measure(query, size));
      rows.push(row);
    }
    console.log(`SQL statements for a page, with ${PORTFOLIO_SIZE} projects:\n`);
    printTable(["Page", ...PAGE_SIZES.map((size) => `first: ${size}`)], rows);
  } finally {
    await server.stop();
    counter.close();
  }
}

/** Runs the built server on an embedded Postgres that syncs to disk, as a real one does. It takes some minutes. */
export async function run(): Promise<void> {
  const directory = mkdtempSync(join(tmpdir(), "tautline-load-"));
  chmodSync(directory, 0o755);
  const postgres = await startEmbeddedPostgres(directory);
  const servers: Server[] = [];
  try {
    for (const kind of ["product", "floor"] as const) servers.push(await Server.start(kind, postgres.url));
    const [product, floor] = servers;
    await measurePages(postgres.url, await measureReports({ databaseUrl: postgres.url, product, floor }));
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
    await postgres.stop();
    rmSync(directory, { recursive: true });
  }
}

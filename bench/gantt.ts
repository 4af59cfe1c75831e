import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "@tautline/database";
import { type Browser, chromium, type Page } from "playwright-core";
import { findChromium } from "../test/support/find-chromium.ts";
import { loadProject } from "./load/projects.ts";
import { Server } from "./load/server.ts";
import { printTable } from "./support/measure.ts";

const SIZES = [500, 5000];
const FRAMES = 180;
/** A brisk turn of the wheel, which also follows the bars to the right. */
const STEP = { top: 40, left: 12 };

const SCROLL = `(async () => {
  const chart = document.querySelector("[role=tree]");
  for (let frame = 0; frame < ${FRAMES}; frame++) {
    chart.scrollBy(${JSON.stringify(STEP)});
    await new Promise(requestAnimationFrame);
  }
})()`;

async function openAsViewer(browser: Browser, server: Server, projectId: string): Promise<Page> {
  const { url } = await server.mutate<{ url: string }>(
    "createInvitation",
    { projectId, role: "VIEWER" },
    "url",
  );
  const page = await browser.newPage({ baseURL: server.url, viewport: { width: 1440, height: 900 } });
  const token = new URL(url).searchParams.get("token");
  const input = { token, name: "Viewer", email: `${projectId}@example.com`, password: projectId };
  const query =
    "mutation ($input: AcceptInvitationInput!) { acceptInvitation(input: $input) { viewer { id } } }";
  await page.request.post("/graphql", { data: { query, variables: { input } } });
  return page;
}

/** The processor time of the page's main thread, in milliseconds. A frame at 60 Hz has 16.7. */
async function busyTime(page: Page, work: () => Promise<unknown>): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const seconds = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      ?.value ?? 0;
  const before = await seconds();
  await work();
  const spent = (await seconds()) - before;
  await session.detach();
  return spent * 1000;
}

async function measureChart(browser: Browser, server: Server, tasks: number): Promise<(string | number)[]> {
  const { id } = await loadProject(server, { tasks, dates: 2 });
  const page = await openAsViewer(browser, server, id);
  await page.goto(`/project/baselines?id=${id}`);
  const opening = await busyTime(page, async () => {
    await page.getByRole("link", { name: "Schedule", exact: true }).click({ timeout: 0 });
    await page.locator("[role=treeitem]").first().waitFor({ timeout: 0 });
  });
  const frames: string[] = [];
  for (const zoom of ["Fit", "Days"]) {
    await page.getByRole("radio", { name: zoom }).click();
    await page.evaluate(`document.querySelector("[role=tree]").scrollTo(0, 0)`);
    frames.push(((await busyTime(page, () => page.evaluate(SCROLL))) / FRAMES).toFixed(1));
  }
  const rowsDrawn = await page.locator("[role=treeitem]").count();
  await page.close();
  return [tasks, opening.toFixed(0), ...frames, rowsDrawn];
}

/** Scrolls the Gantt chart of a half-finished project in Chromium. Ten times the tasks should cost the same. */
export async function run(): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) return console.log("No Chromium was found on PATH or in TAUTLINE_CHROMIUM.");
  const directory = mkdtempSync(join(tmpdir(), "tautline-gantt-"));
  chmodSync(directory, 0o755);
  const postgres = await startEmbeddedPostgres(directory, { isDisposable: true });
  let server: Server | undefined;
  let browser: Browser | undefined;
  try {
    server = await Server.start("product", postgres.url);
    browser = await chromium.launch({ executablePath });
    const rows = [];
    for (const tasks of SIZES) rows.push(await measureChart(browser, server, tasks));
    printTable(["Tasks", "Opening, ms", "A frame fitted, ms", "A frame in days, ms", "Rows drawn"], rows);
  } finally {
    await browser?.close();
    await server?.stop();
    await postgres.stop();
    rmSync(directory, { recursive: true });
  }
}

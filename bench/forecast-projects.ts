import { readFile } from "node:fs/promises";
import { join } from "node:path";
import {
  type Baseline,
  createBaseline,
  createProjector,
  DEFAULT_BASELINE_OPTIONS,
  DEFAULT_SETTINGS,
  initialState,
  largest,
  networkOf,
  type Plan,
  type Report,
  Tracker,
} from "@tautline/engine";
import { readPlan, readProgress } from "@tautline/formats";
import seedrandom from "seedrandom";
import { generatePlan } from "./support/generated-plan.ts";

/** A project that has been reported on to its end. */
export interface FinishedProject {
  readonly baseline: Baseline;
  readonly tracker: Tracker;
  readonly actualDays: number;
}

/** The tracked projects publish their earned schedule on cost. The forecast is the same on either basis. */
const settings = { ...DEFAULT_SETTINGS, basis: "COST" } as const;

function baselineOf(plan: Plan): Baseline {
  return createBaseline({ plan, settings, options: { ...DEFAULT_BASELINE_OPTIONS, kind: "AS_PLANNED" } });
}

function finishedProject(
  baseline: Baseline,
  reports: readonly Report[],
  actualDays: number,
): FinishedProject {
  const tracker = new Tracker({ baseline, settings, progress: { reports, activations: [] } });
  return { baseline, tracker, actualDays };
}

/** A folder with `index.csv`, and for each project in it a folder with `plan.csv` and `progress.csv`. */
export async function readProjects(folder: string): Promise<FinishedProject[]> {
  const index = await readFile(join(folder, "index.csv"), "utf8");
  const [header, ...rows] = index
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const projects: FinishedProject[] = [];
  for (const cells of rows) {
    const [name, actualDays] = ["project", "actual_days"].map((column) => cells[header.indexOf(column)]);
    if (!actualDays) continue;
    const bytesOf = (file: string): Promise<Buffer> => readFile(join(folder, name, file));
    const { plan } = await readPlan(await bytesOf("plan.csv"), { fileName: "plan.csv", today: "2024-01-01" });
    const { reports } = await readProgress(await bytesOf("progress.csv"), plan, { fileName: "progress.csv" });
    projects.push(finishedProject(baselineOf(plan), reports, Number(actualDays)));
  }
  return projects;
}

const REPORT_DATES = 8;

/** It keeps to its links, at a pace of its own. That shows the method at work, and proves nothing. */
export function generateProject(seed: number): FinishedProject {
  const baseline = baselineOf(generatePlan({ tasks: 30, resources: 0, seed }));
  const network = networkOf(baseline.plan);
  const random = seedrandom.alea(`progress ${seed}`);
  const pace = 0.85 + 0.5 * random();
  const tasks = initialState(network).tasks.map((task, index) => ({
    ...task,
    remaining: network.tasks[index].duration * pace * (0.7 + 0.6 * random()),
  }));
  const { starts, finishes } = createProjector(baseline)({ day: 0, tasks });
  const actualDays = largest(finishes);
  const { timeline } = network;
  const reportsOn = (day: number): Report[] =>
    network.tasks.flatMap(({ key }, task) => {
      if (starts[task] >= day) return [];
      const dates = {
        asOf: timeline.toDateTime(day, "finish"),
        actualStart: timeline.toDateTime(starts[task], "start"),
      };
      const actualFinish = timeline.toDateTime(finishes[task], "finish");
      return {
        taskKey: key,
        ...dates,
        ...(finishes[task] <= day ? { actualFinish } : { remainingDays: finishes[task] - day }),
      };
    });
  const days = Array.from(
    { length: REPORT_DATES },
    (_, date) => ((date + 1) * actualDays) / (REPORT_DATES + 1),
  );
  return finishedProject(baseline, days.flatMap(reportsOn), actualDays);
}

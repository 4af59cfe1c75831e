import { type LocalDate, type Report, type TaskDates, Timeline } from "@tautline/engine";
import { generatePlan } from "../support/generated-plan.ts";
import type { Server } from "./server.ts";

const REPORTS_A_BATCH = 20_000;
/** Every tenth task overruns, so that there are alerts to keep and worths to work out. */
const LATE_EVERY = 10;

export interface ProjectShape {
  readonly tasks: number;
  /** How many dates it has reports on, up to the middle of its baseline. */
  readonly dates: number;
  /** Pads the history with reports of cost until it has this many. */
  readonly leastReports?: number;
}

export interface LoadedProject {
  readonly id: string;
  readonly reportCount: number;
  readonly statusDate: LocalDate;
  readonly runningKeys: readonly string[];
}

type ScheduledTask = TaskDates & { readonly key: string };

function reportsOn(asOf: LocalDate, since: number, day: number, tasks: readonly ScheduledTask[]): Report[] {
  return tasks.flatMap(({ key, start, finish, startDate, finishDate }, index) => {
    if (start >= day || finish <= since) return [];
    const overrun = index % LATE_EVERY === 0 ? 1 : 0;
    const outlook = finish <= day ? { actualFinish: finishDate } : { remainingDays: finish - day + overrun };
    return [{ taskKey: key, asOf, actualStart: startDate, ...outlook }];
  });
}

/** Makes a project through the API, and reports on it until it is half done. */
export async function loadProject(
  server: Server,
  { tasks, dates, leastReports = 0 }: ProjectShape,
): Promise<LoadedProject> {
  const { name, ...plan } = generatePlan({ tasks, width: Math.max(3, tasks / 25) });
  const { project } = await server.mutate<{ project: { id: string } }>(
    "createProject",
    { name },
    "project { id }",
  );
  const projectId = project.id;
  await server.mutate("updatePlan", { projectId, expectedVersion: 1, ...plan });
  const { baseline } = await server.mutate<{ baseline: { plannedDuration: number; tasks: ScheduledTask[] } }>(
    "createBaseline",
    { projectId, searchEffort: 0.01, projectBufferSizing: "CUT_AND_PASTE" },
    "baseline { plannedDuration tasks { key start finish startDate finishDate } }",
  );

  const timeline = new Timeline(plan.calendar, plan.start);
  const step = Math.max(1, Math.floor(baseline.plannedDuration / 2 / dates));
  const byDate = Array.from({ length: dates }, (_, index) =>
    reportsOn(
      timeline.toDate((index + 1) * step, "finish"),
      index * step,
      (index + 1) * step,
      baseline.tasks,
    ),
  );
  const progress = byDate.flat();
  const padding = Array.from({ length: Math.max(0, leastReports - progress.length) }, (_, index): Report => {
    const { taskKey, asOf } = progress[index % progress.length];
    return { taskKey, asOf, actualCost: 0 };
  });
  const reports = [...progress, ...padding];
  for (let sent = 0; sent < reports.length; sent += REPORTS_A_BATCH) {
    await server.mutate("reportProgress", {
      projectId,
      reports: reports.slice(sent, sent + REPORTS_A_BATCH),
    });
  }

  const running = byDate[dates - 1].filter(({ actualFinish }) => actualFinish === undefined);
  const statusDate = timeline.toDate(dates * step, "finish");
  return {
    id: projectId,
    reportCount: reports.length,
    statusDate,
    runningKeys: running.map(({ taskKey }) => taskKey),
  };
}

import { baselineOf } from "./support/benchmark-sets.ts";
import { generatePlan, type PlanShape, REAL_FEATURES } from "./support/generated-plan.ts";
import { measure, printTable } from "./support/measure.ts";

const SHAPES: Record<string, Omit<PlanShape, "tasks">> = {
  "Finish-to-start links, whole days": {},
  "Leads, lags, hours and time off": REAL_FEATURES,
};

function secondsFor(shape: PlanShape): number {
  const plan = generatePlan(shape);
  return measure(() => baselineOf(plan)).seconds;
}

/** How the time for a whole baseline, buffers included, grows with the plan. It needs no data. */
export async function run(): Promise<void> {
  const rows = Object.entries(SHAPES).map(([name, shape]) => {
    const [small, large] = [1000, 10_000].map((tasks) => secondsFor({ ...shape, tasks }));
    return [name, small.toFixed(1), large.toFixed(1), (large / small).toFixed(1)];
  });
  printTable(["Plan", "Seconds, 1,000 tasks", "Seconds, 10,000 tasks", "Ratio"], rows);
  console.log(`Peak memory of the process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

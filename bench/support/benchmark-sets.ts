import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import {
  type Baseline,
  createBaseline,
  DEFAULT_BASELINE_OPTIONS,
  DEFAULT_SETTINGS,
  type Plan,
} from "@tautline/engine";
import { readPlan } from "@tautline/formats";
import { generatePlan, type PlanShape } from "./generated-plan.ts";
import { mean } from "./measure.ts";

export interface BenchmarkProject {
  readonly plan: Plan;
  /** The shortest duration that anyone has published. Null for a generated plan. */
  readonly bestKnown: number | null;
}

/** Reads `benchmarks/<name>` under the data folder: the files that its `best-known.csv` lists. */
export async function readSet(dataFolder: string, name: string): Promise<BenchmarkProject[]> {
  const folder = join(dataFolder, "benchmarks", name);
  const table = join(folder, "best-known.csv");
  if (!existsSync(table))
    throw new Error(`${table} is missing. docs/benchmarks.md describes the data folder.`);
  const [, ...rows] = (await readFile(table, "utf8")).trim().split(/\r?\n/);
  return Promise.all(
    rows.map(async (row) => {
      const [fileName, makespan] = row.split(",");
      const { plan } = await readPlan(await readFile(join(folder, fileName)), {
        fileName,
        today: "2024-01-01",
      });
      return { plan, bestKnown: Number(makespan) };
    }),
  );
}

export function generateSet(count: number, shape: PlanShape): BenchmarkProject[] {
  return Array.from({ length: count }, (_, index) => ({
    plan: generatePlan({ ...shape, seed: index + 1 }),
    bestKnown: null,
  }));
}

/** The whole baseline as a user gets it, buffers included. */
export function baselineOf(plan: Plan, searchEffort = 1): Baseline {
  return createBaseline({
    plan,
    settings: DEFAULT_SETTINGS,
    options: { ...DEFAULT_BASELINE_OPTIONS, searchEffort },
  });
}

export function percentAbove(ratios: readonly number[]): string {
  return `${(100 * (mean(ratios) - 1)).toFixed(2)}%`;
}

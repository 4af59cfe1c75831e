// What the simulator is measured beside: native code, and the built command on two threads.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { networkOf, type Plan } from "@tautline/engine";
import { readPlan } from "@tautline/formats";
import { generatePlan } from "./support/generated-plan.ts";

export const SIGMA = 0.6;

export interface RcpFile {
  readonly name: string;
  readonly path: string;
  readonly plan: Plan;
}

const PUBLIC_FILES = ["benchmarks/patterson/pat105.rcp", "benchmarks/rg300/RG300_1.rcp"];
const GENERATED_SIZES = [50, 300];

export async function withScratchFolder(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "tautline-bench-"));
  try {
    await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Patterson's format, the only one that the native yardstick reads. */
function toRcp(plan: Plan): string {
  const { tasks, resources, outgoing } = networkOf(plan);
  const taskLines = tasks.map(({ duration, demands }, task) => [
    duration,
    ...resources.map((_, index) => demands.find(({ resource }) => resource === index)?.units ?? 0),
    outgoing[task].length,
    ...outgoing[task].map(({ successor }) => successor + 1),
  ]);
  const lines = [
    [tasks.length, resources.length],
    plan.resources.map(({ capacity }) => capacity),
    ...taskLines,
  ];
  return lines.map((numbers) => `${numbers.join(" ")}\n`).join("");
}

async function writeGenerated(tasks: number, folder: string): Promise<string> {
  const path = join(folder, `generated-${tasks}.rcp`);
  await writeFile(path, toRcp(generatePlan({ tasks })));
  return path;
}

export async function rcpFiles(dataFolder: string | undefined, scratch: string): Promise<RcpFile[]> {
  const paths = dataFolder
    ? PUBLIC_FILES.map((file) => join(dataFolder, file))
    : await Promise.all(GENERATED_SIZES.map((tasks) => writeGenerated(tasks, scratch)));
  return Promise.all(
    paths.map(async (path) => {
      const name = basename(path);
      const { plan } = await readPlan(await readFile(path), { fileName: name, today: "2024-01-01" });
      return { name, path, plan };
    }),
  );
}

/** A function that gives the native runs a second on a file, or null where there is no compiler. */
export function compileNative(folder: string): ((path: string, runs: number) => number) | null {
  const program = join(folder, "native-simulation");
  const source = fileURLToPath(new URL("./native-simulation.cpp", import.meta.url));
  const flags = ["-std=c++17", "-O3", "-march=native"];
  if (spawnSync("g++", [...flags, "-o", program, source], { stdio: "inherit" }).status !== 0) return null;
  return (path, runs) =>
    JSON.parse(execFileSync(program, [`${runs}`, `${SIGMA}`, path], { encoding: "utf8" })).runsPerSecond;
}

/** Leaves out the time to start and to make the baseline, which a run of ten shows. */
export function threadSpeedUp(path: string, runs: number): { speedUp: number; identical: boolean } {
  const command = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
  const time = (count: number, threads: number): { output: string; milliseconds: number } => {
    const options = ["--method", "2", "--runs", `${count}`, "--threads", `${threads}`, "--json"];
    const began = performance.now();
    const output = execFileSync(process.execPath, [command, "simulate", path, ...options], {
      encoding: "utf8",
    });
    return { output, milliseconds: performance.now() - began };
  };
  const [setUp, one, two] = [time(10, 1), time(runs, 1), time(runs, 2)];
  return {
    speedUp: (one.milliseconds - setUp.milliseconds) / (two.milliseconds - setUp.milliseconds),
    identical: one.output === two.output,
  };
}

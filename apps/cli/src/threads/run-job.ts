import { setImmediate as nextTurn } from "node:timers/promises";
import type { Piscina } from "piscina";
import { withProgress } from "../output/progress.ts";
import { type JobName, type Part, type PartResult, runPart, type Shared } from "./jobs.ts";

export interface Job<Name extends JobName> {
  readonly name: Name;
  /** What the user is told is going on. */
  readonly label: string;
  readonly shared: Shared<Name>;
  readonly parts: readonly Part<Name>[];
}

/** A thread holds this many parts, so that it has work while the main thread is busy with its own. */
const PARTS_IN_HAND = 2;

async function startPool<Name extends JobName>(
  { name, shared }: Job<Name>,
  threads: number,
): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  return new Piscina({
    filename: new URL("./cli-thread.js", import.meta.url).href,
    workerData: { name, shared },
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: PARTS_IN_HAND,
  });
}

/** The results of a job's parts, in order. The main thread counts as one of the threads, and starts at once. */
export function runJob<Name extends JobName>(job: Job<Name>, threads: number): Promise<PartResult<Name>[]> {
  return withProgress(job.label, async (onProgress) => {
    const results: PartResult<Name>[] = [];
    let taken = 0;
    let done = 0;
    const drain = async (run: (part: Part<Name>) => Promise<PartResult<Name>>): Promise<void> => {
      while (taken < job.parts.length) {
        const index = taken++;
        results[index] = await run(job.parts[index]);
        onProgress(++done / job.parts.length);
      }
    };
    const runHere = (part: Part<Name>): Promise<PartResult<Name>> =>
      nextTurn(runPart(job.name, job.shared, part));

    const helpers = Math.min(threads - 1, Math.floor(job.parts.length / (2 * PARTS_IN_HAND)));
    const pool = helpers > 0 ? await startPool(job, helpers) : null;
    try {
      const onThreads = pool
        ? Array.from({ length: helpers * PARTS_IN_HAND }, () => drain((part) => pool.run(part)))
        : [];
      await Promise.all([...onThreads, drain(runHere)]);
      return results;
    } finally {
      await pool?.destroy();
    }
  });
}

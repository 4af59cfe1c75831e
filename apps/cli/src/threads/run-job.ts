import { withProgress } from "../output/progress.ts";
import { type JobName, type Part, type PartResult, runPart, type Shared } from "./jobs.ts";

export interface Job<Name extends JobName> {
  readonly name: Name;
  /** What the user is told is going on. */
  readonly label: string;
  readonly shared: Shared<Name>;
  readonly parts: readonly Part<Name>[];
}

/** With fewer, a thread takes longer to start than it saves. */
const LEAST_PARTS_A_THREAD = 2;

async function runOnThreads<Name extends JobName>(
  { name, shared, parts }: Job<Name>,
  threads: number,
  onPartDone: () => void,
): Promise<PartResult<Name>[]> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    filename: new URL("./cli-thread.js", import.meta.url).href,
    workerData: { name, shared },
    minThreads: threads,
    maxThreads: threads,
  });
  try {
    return await Promise.all(parts.map((part) => pool.run(part).finally(onPartDone)));
  } finally {
    await pool.destroy();
  }
}

/** The results of a job's parts, in order. */
export function runJob<Name extends JobName>(
  job: Job<Name>,
  mostThreads: number,
): Promise<PartResult<Name>[]> {
  return withProgress(job.label, (onProgress) => {
    let done = 0;
    const onPartDone = (): void => onProgress(++done / job.parts.length);
    const threads = Math.min(mostThreads, Math.floor(job.parts.length / LEAST_PARTS_A_THREAD));
    if (threads > 1) return runOnThreads(job, threads, onPartDone);
    return job.parts.map((part) => {
      const result = runPart(job.name, job.shared, part);
      onPartDone();
      return result;
    });
  });
}

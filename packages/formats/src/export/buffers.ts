import type { Baseline } from "@tautline/engine";

/** A buffer where it lies in the schedule, in working days. */
interface PlacedBuffer {
  readonly kind: "Feeding buffer" | "Project buffer";
  /** The key of the task that it follows. */
  readonly from: string;
  /** The key of the task that it protects, or null for the project's end. */
  readonly into: string | null;
  readonly start: number;
  readonly size: number;
  readonly wanted: number;
}

/** The feeding buffers, and last the project buffer. */
export function buffersOf({
  tasks,
  feedingBuffers,
  criticalChain,
  plannedDuration,
  projectBuffer,
}: Baseline): PlacedBuffer[] {
  const finishes = new Map(tasks.map((task) => [task.key, task.finish]));
  const feeding = feedingBuffers.map(
    ({ from, into, size, wanted }): PlacedBuffer => ({
      kind: "Feeding buffer",
      from,
      into,
      size,
      wanted,
      start: finishes.get(from) ?? 0,
    }),
  );
  const from = criticalChain.at(-1) ?? "";
  return [
    ...feeding,
    {
      kind: "Project buffer",
      from,
      into: null,
      start: plannedDuration,
      size: projectBuffer,
      wanted: projectBuffer,
    },
  ];
}

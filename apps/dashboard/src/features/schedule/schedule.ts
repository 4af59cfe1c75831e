import type { Baseline, Projection } from "./operations.ts";
import { type Span, TimeAxis } from "./time-axis.ts";

export interface ScheduledBuffer {
  readonly span: Span;
  readonly size: number;
  /** Null with no projection, or for a buffer of size 0. */
  readonly consumed: number | null;
  readonly zone: Projection["zone"];
}

export interface ScheduledFeedingBuffer extends ScheduledBuffer {
  readonly wanted: number;
  readonly intoKey: string | null;
  readonly intoName: string;
}

export interface ScheduledTask extends Readonly<Baseline["tasks"][number]> {
  readonly status: Projection["tasks"][number] | undefined;
  readonly planned: Span;
  /** Where it was done or is now expected. With no projection, where it is planned. */
  readonly expected: Span;
  readonly feedingBuffers: readonly ScheduledFeedingBuffer[];
}

/** A baseline and its projection, placed on the calendar. */
export interface Schedule {
  readonly axis: TimeAxis;
  readonly tasks: ReadonlyMap<string, ScheduledTask>;
  readonly projectBuffer: ScheduledBuffer;
  readonly span: Span;
}

export function spanOver(spans: Iterable<Span>): Span {
  let from = Infinity;
  let to = -Infinity;
  for (const span of spans) {
    from = Math.min(from, span.from);
    to = Math.max(to, span.to);
  }
  return { from, to };
}

export function scheduleOf(baseline: Baseline, projection: Projection | null): Schedule {
  const axis = new TimeAxis(baseline.workingDates);
  const buffersOf = new Map<string, ScheduledFeedingBuffer[]>();
  baseline.feedingBuffers.forEach(({ from, into, size, wanted, start, finish }, index) => {
    const status = projection?.feedingBuffers[index];
    const buffer = {
      span: axis.spanOf(start, finish),
      size,
      wanted,
      consumed: status?.bufferConsumed ?? null,
      zone: status?.zone ?? "GREEN",
      intoKey: into?.key ?? null,
      intoName: into ? into.name || into.key : "the project's end",
    };
    buffersOf.set(from.key, [...(buffersOf.get(from.key) ?? []), buffer]);
  });
  const tasks = baseline.tasks.map((task, index): ScheduledTask => {
    const status = projection?.tasks[index];
    const planned = axis.spanOf(task.start, task.finish);
    const expected = status ? axis.spanOf(status.projectedStart, status.projectedFinish) : planned;
    const feedingBuffers = buffersOf.get(task.key) ?? [];
    return { ...task, name: task.name || task.key, status, planned, expected, feedingBuffers };
  });
  const projectBuffer = {
    span: axis.spanOf(baseline.bufferStart, baseline.promiseDay),
    size: baseline.promiseDay - baseline.bufferStart,
    consumed: projection?.bufferConsumed ?? null,
    zone: projection?.zone ?? "GREEN",
  };
  return {
    axis,
    tasks: new Map(tasks.map((task) => [task.key, task])),
    projectBuffer,
    span: spanOver([projectBuffer.span, ...tasks.flatMap(({ planned, expected }) => [planned, expected])]),
  };
}

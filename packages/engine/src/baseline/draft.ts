import type { Network } from "../network/network.ts";
import type { FeedingBuffer, StartReason, StartReasonKind } from "./baseline.ts";

/** A start reason that names its task and resource by index. */
export interface Hold {
  readonly kind: StartReasonKind;
  readonly task?: number;
  readonly resource?: number;
}

/** A baseline's schedule, before it has dates and a project buffer. Tasks are indexes. */
export interface Draft {
  readonly starts: Float64Array;
  readonly holds: readonly Hold[];
  readonly critical: readonly boolean[];
  /** From the first task to the last. */
  readonly chain: readonly number[];
  readonly feedingBuffers: readonly FeedingBuffer[];
  readonly lowerBound: number | null;
}

export function reasonOf({ tasks, resources }: Network, { kind, task, resource }: Hold): StartReason {
  return {
    kind,
    ...(task === undefined ? {} : { task: tasks[task].key }),
    ...(resource === undefined ? {} : { resource: resources[resource].name }),
  };
}

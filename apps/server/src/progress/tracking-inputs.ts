import { type Activation, dateOf, type LocalDateTime, type Report, type Settings } from "@tautline/engine";
import type { DocumentSource } from "../documents/document.ts";

/** Tells a thread where to find a project's progress. */
export interface ProgressSource {
  readonly projectId: string;
  /** How many committed reports count. */
  readonly reportCount: number;
  /** Reports that follow those, in a transaction that the thread cannot see yet. */
  readonly pendingReports?: readonly Report[];
  readonly activations: readonly Activation[];
}

export interface BaselineInForce {
  readonly number: number;
  readonly document: DocumentSource;
  /** The date from which it applies. Null for a baseline that applies from the project's start. */
  readonly asOf: LocalDateTime | null;
}

/** Everything that a status is derived from. */
export interface TrackingInputs extends ProgressSource {
  readonly settings: Settings;
  /** Oldest first. The last is the one in use. */
  readonly baselines: readonly BaselineInForce[];
}

/** A past date is measured against the baseline of its time, so that re-baselining does not rewrite history. */
export function baselineAt({ baselines }: TrackingInputs, asOf: LocalDateTime): BaselineInForce {
  const applies = (baseline: BaselineInForce): boolean =>
    baseline.asOf === null || dateOf(baseline.asOf) <= dateOf(asOf);
  return baselines.findLast(applies) ?? baselines[0];
}

export function baselineInUse({ baselines }: TrackingInputs): BaselineInForce {
  return baselines[baselines.length - 1];
}

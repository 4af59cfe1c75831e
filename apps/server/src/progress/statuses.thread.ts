import { networkOf } from "@tautline/engine";
import { type ResourceLoadView, viewFeedingBuffers, viewResourceLoads } from "../baselines/baseline-views.ts";
import type { StatusDetails, SummaryView } from "./status-views.ts";
import {
  projectionOf,
  type StatusRequest,
  taskViewer,
  trackAgainst,
  trackAt,
  viewSummary,
  withoutMethod,
} from "./tracked.thread.ts";
import { baselineAt, type TrackingInputs } from "./tracking-inputs.ts";

export async function summaryAt(request: StatusRequest): Promise<SummaryView> {
  const tracked = await trackAt(request);
  return viewSummary(tracked, tracked.tracker.summaryAt(request.asOf));
}

export async function detailsAt({ inputs, asOf }: StatusRequest): Promise<StatusDetails> {
  const tracked = await trackAt({ inputs: withoutMethod(inputs), asOf });
  const status = tracked.tracker.statusAt(asOf);
  const viewTask = taskViewer(tracked, inputs, status);
  const buffers = viewFeedingBuffers(tracked.baseline);
  return {
    tasks: status.tasks.map((_, index) => viewTask(index)),
    feedingBuffers: status.feedingBuffers.map((figures, index) => ({ ...figures, buffer: buffers[index] })),
  };
}

export async function projectedLoadsAt({ inputs, asOf }: StatusRequest): Promise<ResourceLoadView[]> {
  const { tracker, baseline } = await trackAt({ inputs: withoutMethod(inputs), asOf });
  return viewResourceLoads(networkOf(baseline.plan), projectionOf(tracker.statusAt(asOf)));
}

export async function statusHistory(inputs: TrackingInputs): Promise<SummaryView[]> {
  const history: SummaryView[][] = [];
  for (const baseline of inputs.baselines) {
    const tracked = await trackAgainst(inputs, baseline);
    const inItsTime = tracked.tracker.history().filter(({ asOf }) => baselineAt(inputs, asOf) === baseline);
    history.push(inItsTime.map((summary) => viewSummary(tracked, summary)));
  }
  return history.flat();
}

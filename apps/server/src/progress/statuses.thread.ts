import { networkOf } from "@tautline/engine";
import { type ResourceLoadView, viewFeedingBuffers, viewResourceLoads } from "../baselines/baseline-views.ts";
import type { StatusDetails, SummaryView } from "./status-views.ts";
import { type StatusRequest, trackAgainst, trackAt, viewSummary, viewTasks } from "./tracked.thread.ts";
import { baselineAt, type TrackingInputs } from "./tracking-inputs.ts";

/** Figures do not depend on the method, and the advisor's look-ahead is too costly to run for nothing. */
function withoutMethod({ inputs, asOf }: StatusRequest): StatusRequest {
  return { inputs: { ...inputs, settings: { ...inputs.settings, method: "NONE" } }, asOf };
}

export async function summaryAt(request: StatusRequest): Promise<SummaryView> {
  const tracked = await trackAt(request);
  return viewSummary(tracked, tracked.tracker.summaryAt(request.asOf));
}

export async function detailsAt(request: StatusRequest): Promise<StatusDetails> {
  const tracked = await trackAt(withoutMethod(request));
  const status = tracked.tracker.statusAt(request.asOf);
  const buffers = viewFeedingBuffers(tracked.baseline);
  return {
    tasks: viewTasks(tracked, request.inputs, status),
    feedingBuffers: status.feedingBuffers.map((figures, index) => ({ ...figures, buffer: buffers[index] })),
  };
}

export async function projectedLoadsAt(request: StatusRequest): Promise<ResourceLoadView[]> {
  const { tracker, baseline } = await trackAt(withoutMethod(request));
  const { tasks } = tracker.statusAt(request.asOf);
  return viewResourceLoads(networkOf(baseline.plan), {
    starts: tasks.map((task) => task.projectedStart),
    finishes: tasks.map((task) => task.projectedFinish),
  });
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

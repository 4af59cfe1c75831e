import { countAtMost, EPSILON, nearlyEqual } from "../../numbers.ts";
import type { Layout } from "../layout/layout.ts";
import type { TimedLink } from "../layout/link-layout.ts";
import { FINISHED, NOT_STARTED, type Outset } from "./outset.ts";
import type { RunDates } from "./run-dates.ts";

/** A task's start or its finish, as one number. */
type Moment = number;
const NOTHING: Moment = -1;
const startOf = (task: number): Moment => 2 * task;
const finishOf = (task: number): Moment => 2 * task + 1;
const anchorOf = (link: TimedLink): Moment => 2 * link.predecessor + Number(link.leavesFinish);

/** Reads from a finished run what held each task up. */
export class HoldUps {
  constructor(
    private readonly layout: Layout,
    private readonly dates: RunDates,
  ) {}

  /** The task that set this one's finish, through a link, a resource or its place in line. Else -1. */
  holderOf(task: number, outset: Outset): number {
    const held = this.causeOfFinish(task, outset);
    return (held === NOTHING ? this.causeOfStart(task, outset) : held) >> 1;
  }

  /** Calls `visit` for the run of tasks that set the project's finish, from the last back to the first. */
  traceBack(outset: Outset, projectFinish: number, visit: (task: number) => void): void {
    const last = this.dates.finishes.lastIndexOf(projectFinish);
    let moment = last < 0 ? NOTHING : finishOf(last);
    // Expected dates can coincide with real ones and close a loop, so the steps are counted.
    for (let steps = outset.phases.length; moment !== NOTHING && steps > 0; steps--) {
      const task = moment >> 1;
      visit(task);
      const held = moment === finishOf(task) ? this.causeOfFinish(task, outset) : NOTHING;
      moment = held === NOTHING ? this.causeOfStart(task, outset) : held;
    }
  }

  private causeOfFinish(task: number, { phases }: Outset): Moment {
    const { dates } = this;
    if (phases[task] === FINISHED || dates.finishes[task] <= dates.workEnds[task] + EPSILON) return NOTHING;
    const link = this.layout.links.timedIncoming[task].find(
      (each) => each.holdsFinish && nearlyEqual(dates.dayOf(each), dates.finishes[task]),
    );
    return link ? anchorOf(link) : NOTHING;
  }

  private causeOfStart(task: number, outset: Outset): Moment {
    if (outset.phases[task] !== NOT_STARTED) return NOTHING;
    const { dates } = this;
    const { plainPredecessors, timedIncoming } = this.layout.links;
    const start = dates.starts[task];
    for (let index = plainPredecessors.offsets[task]; index < plainPredecessors.offsets[task + 1]; index++) {
      const predecessor = plainPredecessors.items[index];
      if (dates.finishes[predecessor] >= start - EPSILON) return finishOf(predecessor);
    }
    for (const link of timedIncoming[task]) {
      if (dates.startAllowedBy(link, outset.estimates[task]) < start - EPSILON) continue;
      return nearlyEqual(dates.starts[link.predecessor], start) ? startOf(link.predecessor) : anchorOf(link);
    }
    const isReleased = start <= Math.max(outset.day, outset.earliestStarts[task]) + EPSILON;
    return isReleased ? NOTHING : this.causeInResources(task);
  }

  /** A task that handed over a resource or, failing that, the one ahead in line if it started only then. */
  private causeInResources(task: number): Moment {
    const { starts, workEnds } = this.dates;
    const { demands, lines } = this.layout.resources;
    const start = starts[task];
    const handsOver = (other: number | undefined): other is number =>
      other !== undefined && other !== task && nearlyEqual(workEnds[other], start);
    let cause = NOTHING;
    for (let demand = demands.offsets[task]; demand < demands.offsets[task + 1]; demand++) {
      const resource = demands.items[demand];
      const line = lines.items.subarray(lines.offsets[resource], lines.offsets[resource + 1]);
      const place = countAtMost(line, task) - 1;
      for (let distance = 1; distance < Math.min(line.length, FARTHEST_IN_LINE); distance++) {
        const ahead = distance <= place ? line[place - distance] : undefined;
        if (handsOver(ahead)) return this.endOfWork(ahead);
        const behind = line.at(place + distance);
        if (handsOver(behind)) return this.endOfWork(behind);
      }
      if (place > 0 && nearlyEqual(starts[line[place - 1]], start)) cause = startOf(line[place - 1]);
    }
    return cause;
  }

  /** The end of a task's work follows from its start, whatever holds its finish. */
  private endOfWork(task: number): Moment {
    return startOf(task);
  }
}

/** How far along a resource's line to look for a hand-over, so that tracing stays linear in the tasks. */
const FARTHEST_IN_LINE = 256;

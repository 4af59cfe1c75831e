import { EPSILON } from "../../numbers.ts";
import type { Layout } from "../layout/layout.ts";
import type { DispatchRule } from "../scenario.ts";
import { EventQueue } from "./event-queue.ts";
import type { Outset } from "./outset.ts";
import { ReadyTasks } from "./ready-tasks.ts";
import { RunDates } from "./run-dates.ts";
import type { Runner } from "./runner.ts";
import { Shortages } from "./shortages.ts";
import { WAITING, WORKED, WORKING } from "./stages.ts";
import { StartGate } from "./start-gate.ts";

/** Watches a run as a manager would, and may step in. */
export interface Overseer {
  /** Before each run. The overseer may shorten the `durations` of tasks until they start. */
  begin(durations: Float64Array): void;
  /** Also for each task that is running at the outset. */
  onStart(task: number, now: number): void;
  onWorkEnd(task: number, now: number): void;
  /** The day on which to `check`, or Infinity. */
  nextCheck(): number;
  check(now: number): void;
}

/** Follows the clock from one event to the next, and starts whatever then fits, in planned order. */
export class EventRunner implements Runner {
  readonly dates: RunDates;
  readonly gate: StartGate;
  overseer: Overseer | null = null;
  /** Holds `task` for the end of its work, and `~task` for a day that it waits for. */
  private readonly events = new EventQueue();
  private readonly ready: ReadyTasks;
  private readonly shortages: Shortages;
  /** The day for which each task that lacks room has asked to be woken. */
  private readonly retryDays: Float64Array;
  private outset!: Outset;

  constructor(
    private readonly layout: Layout,
    private readonly rule: DispatchRule,
  ) {
    this.dates = new RunDates(layout);
    this.ready = new ReadyTasks(layout.resources, layout.tasks.length);
    this.shortages = new Shortages(layout.resources, this.dates.workEnds);
    this.gate = new StartGate(layout, rule, this.dates, this.ready, this.events);
    this.retryDays = new Float64Array(layout.resources.meetsChanges.includes(1) ? layout.tasks.length : 0);
  }

  load(outset: Outset): void {
    this.outset = outset;
    this.dates.reset(outset);
    this.gate.load(outset);
  }

  run(durations: Float64Array, releases: Float64Array): number {
    const { events, overseer, ready } = this;
    this.begin(durations, releases);
    for (let now = this.outset.day; Number.isFinite(now); ) {
      // Events a rounding error apart are one moment, so that they free their resources together.
      const moment = now + EPSILON;
      while (events.nextDay() <= moment) {
        now = Math.max(now, events.nextDay());
        this.handle(events.pop(), now);
      }
      if (overseer !== null && overseer.nextCheck() <= moment) overseer.check(now);
      for (let task = ready.nextThatFits(0); task >= 0; task = ready.nextThatFits(task + 1)) {
        this.start(task, now, durations[task]);
      }
      const next = overseer === null ? events.nextDay() : Math.min(events.nextDay(), overseer.nextCheck());
      now = Math.max(now, next);
    }
    return this.dates.projectFinish();
  }

  /** For an overseer: takes days off a task that is being worked on. */
  shorten(task: number, days: number, now: number): void {
    this.dates.workEnds[task] -= days;
    this.events.push(this.dates.workEnds[task], task);
    this.gate.onCut(task, now);
  }

  private begin(durations: Float64Array, releases: Float64Array): void {
    const { gate, outset } = this;
    const { hasTimedLinks } = this.layout.links;
    if (hasTimedLinks) this.dates.reset(outset);
    if (this.retryDays.length > 0) this.retryDays.fill(Number.NEGATIVE_INFINITY);
    this.events.clear();
    this.ready.reset();
    this.shortages.reset();
    gate.reset(releases);
    this.overseer?.begin(durations);
    for (const task of gate.waits.running) {
      const end = Math.max(outset.day, outset.resumes[task] + durations[task]);
      this.occupy(task, outset.day, end);
      this.shortages.hold(task, outset.day);
      this.events.push(end, task);
    }
    if (hasTimedLinks) for (const task of gate.waits.running) gate.onStart(task, outset.day);
    for (const task of gate.waits.open) gate.time(task, outset.day);
  }

  private handle(event: number, now: number): void {
    // A cut leaves its task's old events in the queue. They come late, and find it at a later stage.
    if (event >= 0) {
      if (this.gate.stages[event] === WORKING) this.endWork(event, now);
    } else if (this.gate.stages[~event] === WAITING) this.gate.time(~event, now);
  }

  private start(task: number, now: number, duration: number): void {
    let end = now + duration;
    if (this.layout.resources.meetsChanges[task]) {
      if (!this.hasRoomAhead(task, now)) return;
      end = this.shortages.endOfWork(task, now, duration);
      this.shortages.hold(task, now);
    }
    this.dates.starts[task] = now;
    this.occupy(task, now, end);
    if (this.layout.links.hasTimedLinks) this.gate.onStart(task, now);
    if (this.rule === "PLANNED_ORDER") this.gate.passTurn(task, now);
    // A milestone passes at once, so that its successors get their place in this same round.
    if (duration === 0) this.endWork(task, now);
    else this.events.push(end, task);
  }

  private hasRoomAhead(task: number, now: number): boolean {
    const day = this.shortages.earliestFit(task, now, this.outset.estimates[task]);
    if (day === now) return true;
    if (day !== this.retryDays[task]) this.events.push(day, ~task);
    this.retryDays[task] = day;
    return false;
  }

  private occupy(task: number, now: number, end: number): void {
    this.gate.stages[task] = WORKING;
    this.dates.workEnds[task] = end;
    this.dates.finishes[task] = end;
    this.ready.take(task);
    this.overseer?.onStart(task, now);
  }

  private endWork(task: number, now: number): void {
    this.gate.stages[task] = WORKED;
    this.ready.giveBack(task);
    this.overseer?.onWorkEnd(task, now);
    this.gate.onWorkEnd(task, now);
  }
}

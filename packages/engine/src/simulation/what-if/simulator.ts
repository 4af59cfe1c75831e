import { sum } from "../../numbers.ts";
import { Draws } from "../../risk/draws.ts";
import { Sampler } from "../../risk/sampler.ts";
import type { Scenario, SimulationRequest } from "../scenario.ts";
import type { RunRange, ScenarioSums, SimulationChunk } from "./chunk.ts";
import { controlOf, drawsKeyOf, keyOf } from "./controls.ts";
import { Player } from "./player.ts";
import { emptyTaskSums, TaskMeter } from "./task-meter.ts";
import { variantOf } from "./variant.ts";

/** Draws that several variants share. */
interface Source {
  readonly sampler: Sampler;
  /** The units of each task that count against the capacities. */
  readonly units: Float64Array;
  effort: number;
}

/** One distinct variant. Scenarios and controls that are alike share it. */
interface Lane {
  readonly player: Player;
  readonly source: Source;
  meter: TaskMeter | null;
  finishes: Float64Array;
}

/** Prepares a request once, to play any range of its runs. Every variant of a run sees the same draws. */
export class Simulator {
  private readonly draws: Draws;
  private readonly sources = new Map<string, Source>();
  private readonly lanes = new Map<string, Lane>();
  private readonly comparisons: readonly { lane: Lane; control: Lane }[];

  constructor(private readonly request: SimulationRequest) {
    this.draws = new Draws(request.seed, request.situation.baseline.tasks.length);
    this.comparisons = request.scenarios.map((scenario) => ({
      lane: this.laneOf(scenario),
      control: this.laneOf(controlOf(scenario)),
    }));
  }

  play(range: RunRange): SimulationChunk {
    const sources = [...this.sources.values()];
    const lanes = [...this.lanes.values()];
    this.clear(range);
    for (let run = range.from; run < range.to; run++) {
      this.draws.moveTo(run);
      for (const source of sources) {
        source.sampler.sample(this.draws.normals);
        source.effort += effortOf(source.sampler.durations, source.units);
      }
      for (const { player, source, meter, finishes } of lanes) {
        const finish = player.play(source.sampler.durations, source.sampler.releases);
        finishes[run - range.from] = finish;
        meter?.record(run, finish);
      }
    }
    return { range, scenarios: this.comparisons.map(({ lane, control }) => sumsOf(lane, control)) };
  }

  private clear({ from, to }: RunRange): void {
    for (const source of this.sources.values()) source.effort = 0;
    for (const lane of this.lanes.values()) {
      lane.finishes = new Float64Array(to - from);
      lane.player.daysCut.fill(0);
    }
    if (!this.request.measureTasks) return;
    for (const { lane } of this.comparisons) lane.meter = new TaskMeter(lane.player, lane.source.sampler);
  }

  private laneOf(scenario: Scenario): Lane {
    const { situation } = this.request;
    const key = keyOf(scenario, situation.settings);
    const known = this.lanes.get(key);
    if (known) return known;

    const variant = variantOf(situation, scenario);
    const drawsKey = drawsKeyOf(scenario, situation.settings);
    const source = this.sources.get(drawsKey) ?? {
      sampler: new Sampler(variant.situation, variant.outset, variant.rule),
      units: Float64Array.from(variant.layout.tasks, ({ demands, units }) =>
        demands.length > 0 ? units : 0,
      ),
      effort: 0,
    };
    this.sources.set(drawsKey, source);
    const lane = { player: new Player(variant), source, meter: null, finishes: new Float64Array(0) };
    this.lanes.set(key, lane);
    return lane;
  }
}

function effortOf(durations: Float64Array, units: Float64Array): number {
  let effort = 0;
  for (let task = 0; task < durations.length; task++) effort += durations[task] * units[task];
  return effort;
}

function extraEffortsOf({ variant, daysCut }: Player): Float64Array {
  const { tasks, network } = variant.layout;
  const efforts = new Float64Array(network.resources.length + 1);
  tasks.forEach(({ demands }, task) => {
    if (demands.length === 0) efforts[network.resources.length] += daysCut[task];
    for (const { resource, units } of demands) efforts[resource] += daysCut[task] * units;
  });
  return efforts;
}

function sumsOf({ player, source, meter, finishes }: Lane, control: Lane): ScenarioSums {
  let timeSaved = 0;
  let squaredTimeSaved = 0;
  for (let run = 0; run < finishes.length; run++) {
    const saved = control.finishes[run] - finishes[run];
    timeSaved += saved;
    squaredTimeSaved += saved * saved;
  }
  return {
    finishes,
    timeSaved,
    squaredTimeSaved,
    effort: source.effort,
    daysCut: sum(player.daysCut),
    extraEfforts: extraEffortsOf(player),
    tasks: meter?.sums ?? emptyTaskSums(0),
  };
}

import { LOOK_AHEAD_RUNS } from "../../advisor/advisor.ts";
import { sum } from "../../numbers.ts";
import type { Scenario, SimulationRequest } from "../scenario.ts";
import { controlOf, keyOf } from "./controls.ts";

/** What a step costs on one core of a modest server. */
const SECONDS_A_STEP = 1e-7;
/** A task is one step. These are the steps that each of its links and demands adds. */
const STEPS_A_LINK = 0.03;
const STEPS_A_DEMAND = 0.15;

/** Roughly how long one thread takes over a request. It depends on the request alone, not on the machine. */
export function estimateSimulationSeconds({ situation, scenarios, runs }: SimulationRequest): number {
  const { plan } = situation.baseline;
  const demands = sum(plan.tasks.map((task) => task.demands.length));
  const stepsAPass = 1 + plan.tasks.length + STEPS_A_LINK * plan.links.length + STEPS_A_DEMAND * demands;
  const unfinished = situation.state.tasks.filter((task) => task.phase !== "FINISHED").length;
  const passesOf = ({ method }: Scenario): number =>
    method === "ADVISOR" ? 1 + unfinished * LOOK_AHEAD_RUNS : 1;
  const variants = new Map(
    [...scenarios, ...scenarios.map(controlOf)].map((each) => [keyOf(each, situation.settings), each]),
  );
  return runs * sum([...variants.values()].map(passesOf)) * stepsAPass * SECONDS_A_STEP;
}

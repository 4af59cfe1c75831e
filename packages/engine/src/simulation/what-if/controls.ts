import type { Settings } from "../../settings.ts";
import type { Scenario } from "../scenario.ts";
import { settingsWith } from "./variant.ts";

/** What a scenario's time saved is measured against. σ and dispatch are assumptions, not decisions, so they stay. */
export function controlOf({ name, sigma, dispatch }: Scenario): Scenario {
  return { name, sigma, dispatch };
}

/** The same for scenarios that draw the same durations and releases. */
export function drawsKeyOf(scenario: Scenario, settings: Settings): string {
  const { sigma = settings.sigma, dispatch = "PLANNED_ORDER", taskChanges = [] } = scenario;
  return JSON.stringify([sigma, dispatch, taskChanges]);
}

/** The same for scenarios that play out alike. */
export function keyOf(scenario: Scenario, settings: Settings): string {
  const { resourceChanges = [], activatedTasks = [] } = scenario;
  const changed = settingsWith(settings, scenario);
  const cutting = changed.method === "NONE" && activatedTasks.length === 0 ? null : changed;
  return JSON.stringify([drawsKeyOf(scenario, settings), resourceChanges, activatedTasks, cutting]);
}

import type { Findings } from "../problems.ts";
import type { DraftTask } from "./draft.ts";

/** A schedule writes 0 for a cost that nobody entered, and may hold a credit, which a plan cannot. */
export function costsOf(
  cost: number,
  fixedCost: number,
  taskKey: string,
  findings: Findings,
): Pick<DraftTask, "cost" | "fixedCost"> {
  if (cost < 0) findings.warnOfTask("COST_LEFT_OUT", "A cost below zero was left out.", taskKey);
  if (cost <= 0) return {};
  return fixedCost > 0 ? { cost, fixedCost: Math.min(fixedCost, cost) } : { cost };
}

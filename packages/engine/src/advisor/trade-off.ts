import { EPSILON, sum } from "../numbers.ts";
import { layoutOf } from "../simulation/layout/layout.ts";
import type { Situation } from "../simulation/situation.ts";

export type TradeOff = (daysSaved: number, extraEffort: number) => boolean;

/** Values a day off the finish at what the project spends on an average day, and weighs that against the effort. */
export function tradeOffOf({ baseline, settings }: Pick<Situation, "baseline" | "settings">): TradeOff {
  const effort = sum(layoutOf(baseline).tasks.map(({ duration, units }) => duration * units));
  const effortADay = effort / Math.max(baseline.plannedDuration, EPSILON);
  return (daysSaved, extraEffort) =>
    daysSaved > EPSILON && daysSaved * effortADay > settings.advisorThreshold * extraEffort;
}

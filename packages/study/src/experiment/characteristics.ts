import { type Baseline, largest, ratio, sum } from "@tautline/engine";

export interface Characteristics {
  /** As the paper counts them, with the first and last milestones. */
  readonly activities: number;
  /** Before feeding buffers. */
  readonly shortestDuration: number;
  /** The busiest resource's effort ÷ its capacity over the shortest duration. */
  readonly resourceTightness: number;
  /** Links ÷ tasks: the density as the paper defines it. */
  readonly linksPerTask: number;
  /** Links ÷ pairs of tasks: nearer to the density that the paper reports. */
  readonly complexity: number;
  readonly feedingBuffers: number;
}

export function characteristicsOf({ plan, plannedDuration, feedingBuffers }: Baseline): Characteristics {
  const tightnesses = plan.resources.map(({ name, capacity }) => {
    const efforts = plan.tasks.flatMap(({ duration, demands }) =>
      demands.filter((demand) => demand.resource === name).map((demand) => duration * demand.units),
    );
    return ratio(sum(efforts), capacity * plannedDuration) ?? 0;
  });
  const activities = plan.tasks.length;
  return {
    activities,
    shortestDuration: plannedDuration,
    resourceTightness: largest(tightnesses, 0),
    linksPerTask: ratio(plan.links.length, activities) ?? 0,
    complexity: ratio(plan.links.length, (activities * (activities - 1)) / 2) ?? 0,
    feedingBuffers: feedingBuffers.length,
  };
}

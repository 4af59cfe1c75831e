import type { CapacityStep } from "../../network/capacity.ts";
import type { NetworkTask } from "../../network/network.ts";
import { EPSILON } from "../../numbers.ts";
import { emptyLists, type PackedLists, packLists } from "./lists.ts";

export interface ResourceLayout {
  /** The resources that each task demands. */
  readonly demands: PackedLists;
  /** The units of each demand, beside `demands.items`. */
  readonly units: Float64Array;
  /** The tasks that demand each resource, in planned order. */
  readonly lines: PackedLists;
  /** Where each demand's task stands in `lines.items`. */
  readonly places: Int32Array;
  readonly capacities: readonly (readonly CapacityStep[])[];
  /** With room for rounding. Infinity for a capacity that changes, which `Shortages` looks after. */
  readonly steadyCapacities: Float64Array;
  /** 1 for each task that demands a resource whose capacity changes. */
  readonly meetsChanges: Uint8Array;
}

/** A capacity with room for the rounding that builds up as fractions are taken and given back. */
export function withMargin(capacity: number): number {
  return capacity + EPSILON * Math.max(1, capacity * 1e-6);
}

export function layOutResources(
  tasks: readonly NetworkTask[],
  capacities: readonly (readonly CapacityStep[])[],
): ResourceLayout {
  const lines = emptyLists<number>(capacities.length);
  tasks.forEach(({ demands }, task) => {
    for (const { resource } of demands) lines[resource].push(task);
  });
  const changes = (resource: number): boolean => capacities[resource].length > 1;
  const demands = packLists(tasks.map((task) => task.demands.map((demand) => demand.resource)));
  const packedLines = packLists(lines);
  const nextPlaces = packedLines.offsets.slice();
  return {
    demands,
    units: Float64Array.from(tasks.flatMap(({ demands }) => demands.map((demand) => demand.units))),
    lines: packedLines,
    places: demands.items.map((resource) => nextPlaces[resource]++),
    capacities,
    steadyCapacities: Float64Array.from(capacities, (steps, resource) =>
      changes(resource) ? Number.POSITIVE_INFINITY : withMargin(steps[0].units),
    ),
    meetsChanges: Uint8Array.from(tasks, ({ demands }) =>
      Number(demands.some((demand) => changes(demand.resource))),
    ),
  };
}

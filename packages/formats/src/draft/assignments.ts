import type { Demand } from "@tautline/engine";
import type { Findings } from "../problems.ts";

const MATERIAL = "Material and cost resources were left out. Their costs stay with the tasks.";

export interface Assignment {
  /** Null for a material or a cost. */
  readonly resource: string | null;
  readonly units: number;
}

/** One demand for each resource that does work on the task. */
export function demandsOf(assignments: readonly Assignment[], taskKey: string, findings: Findings): Demand[] {
  const total = new Map<string, number>();
  for (const { resource, units } of assignments) {
    if (resource === null) findings.warnOfTask("MATERIAL_LEFT_OUT", MATERIAL, taskKey);
    else if (units !== 0) total.set(resource, (total.get(resource) ?? 0) + units);
  }
  return [...total].map(([resource, units]) => ({ resource, units }));
}

/** A scheduling tool lets anything stand in its email field. */
export function contactOf(email: string): string | undefined {
  return /^[^\s@,;<>]+@[^\s@,;<>]+$/.test(email) ? email : undefined;
}

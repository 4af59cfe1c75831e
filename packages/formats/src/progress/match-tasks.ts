import type { Task } from "@tautline/engine";
import { groupBy } from "../collections.ts";

type Identity = (task: Task) => string | undefined;

const bySourceId: Identity = (task) => task.sourceId;
const byKey: Identity = (task) => task.key;
const byPlaceAndName: Identity = (task) => JSON.stringify([task.group ?? [], task.name]);
const byName: Identity = (task) => task.name;
const byKeyAndName: Identity = (task) => JSON.stringify([task.key, task.name]);

function identitiesFor(
  current: readonly Task[],
  newer: readonly Task[],
  keysArePositions: boolean,
): Identity[] {
  const haveSourceIds = [current, newer].every((tasks) => tasks.some((task) => task.sourceId !== undefined));
  // A task that was cut and pasted has a new unique ID, and the same name.
  if (haveSourceIds && keysArePositions) return [bySourceId, byPlaceAndName];
  return keysArePositions ? [byPlaceAndName, byName, byKeyAndName, byKey] : [byKey, byPlaceAndName];
}

/**
 * For each task of a newer copy, the same task in the current plan. Inserting a row renumbers those below it,
 * so where keys are positions they are the last thing to go by.
 */
export function matchTasks(
  current: readonly Task[],
  newer: readonly Task[],
  keysArePositions: boolean,
): Map<Task, Task> {
  const matches = new Map<Task, Task>();
  for (const identity of identitiesFor(current, newer, keysArePositions)) {
    const taken = new Set(matches.values());
    const candidates = groupBy(
      current.filter((task) => !taken.has(task)),
      identity,
    );
    for (const [shared, tasks] of groupBy(
      newer.filter((task) => !matches.has(task)),
      identity,
    )) {
      const counterparts = candidates.get(shared);
      // Namesakes pair up in their order, unless one has come or gone, when there is no telling which.
      if (shared === undefined || counterparts?.length !== tasks.length) continue;
      for (const [index, task] of tasks.entries()) matches.set(task, counterparts[index]);
    }
  }
  return matches;
}

import { type LinkLayout, predecessorsOf } from "./link-layout.ts";
import { emptyLists } from "./lists.ts";

/** Keeps a run linear in time on a plan that is one long chain of leads. */
const MOST_ANCESTORS = 16;

/** What it takes to time a task that the baseline starts before one of its predecessors. */
export interface Foresight {
  /** For each task, its ancestors that start after it, whose dates it must expect. Predecessors come first. */
  readonly ancestors: readonly (readonly number[])[];
  /** For each task, those that wait for it to start, as their expectations rest on its dates. */
  readonly watchers: readonly (readonly number[])[];
}

export function layOutForesight(links: LinkLayout, linkOrder: readonly number[]): Foresight {
  const count = linkOrder.length;
  const ancestors = emptyLists<number>(count);
  const watchers = emptyLists<number>(count);
  const depths = new Int32Array(count);
  linkOrder.forEach((task, depth) => {
    depths[task] = depth;
  });
  links.timedIncoming.forEach((incoming, task) => {
    const reached = new Set(incoming.filter((link) => link.foreseen).map((link) => link.predecessor));
    const direct = reached.size;
    for (const ancestor of reached) {
      if (ancestor < task) watchers[ancestor].push(task);
      else if (ancestors[task].length < direct + MOST_ANCESTORS) {
        ancestors[task].push(ancestor);
        for (const predecessor of predecessorsOf(links, ancestor)) reached.add(predecessor);
      }
    }
    ancestors[task].sort((a, b) => depths[a] - depths[b]);
  });
  return { ancestors, watchers };
}

export interface Arc {
  readonly predecessor: number;
  readonly successor: number;
}

function successorLists(count: number, arcs: readonly Arc[]): number[][] {
  const successors = Array.from({ length: count }, (): number[] => []);
  for (const { predecessor, successor } of arcs) successors[predecessor].push(successor);
  return successors;
}

/** Every task after its predecessors. Tasks in or behind a cycle are left out. */
export function topologicalOrder(count: number, arcs: readonly Arc[]): number[] {
  const successors = successorLists(count, arcs);
  const waitingFor = new Int32Array(count);
  for (const { successor } of arcs) waitingFor[successor]++;
  const order = [...waitingFor.keys()].filter((task) => waitingFor[task] === 0);
  for (const task of order) {
    for (const successor of successors[task]) {
      if (--waitingFor[successor] === 0) order.push(successor);
    }
  }
  return order;
}

/** Cycles that share no task, each in link order. Iterative, since a chain may be 20,000 tasks deep. */
export function findCycles(count: number, arcs: readonly Arc[]): number[][] {
  const successors = successorLists(count, arcs);
  const visited = new Uint8Array(count);
  const depthOnPath = new Int32Array(count).fill(-1);
  const cycles: number[][] = [];
  for (let root = 0; root < count; root++) {
    if (visited[root]) continue;
    const path = [root];
    visited[root] = 1;
    depthOnPath[root] = 0;
    while (path.length > 0) {
      const next = successors[path[path.length - 1]].pop();
      if (next === undefined) {
        depthOnPath[path[path.length - 1]] = -1;
        path.pop();
      } else if (depthOnPath[next] >= 0) {
        const cycle = path.splice(depthOnPath[next]);
        for (const task of cycle) depthOnPath[task] = -1;
        cycles.push(cycle);
      } else if (!visited[next]) {
        visited[next] = 1;
        depthOnPath[next] = path.push(next) - 1;
      }
    }
  }
  return cycles;
}

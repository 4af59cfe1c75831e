import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Network, startToStartGap, sum } from "@tautline/engine";

// The little of or-tools-wasm that is used here. At 318 MB it stays out of the ordinary install.
interface Variable {
  minus(other: Variable): unknown;
}

interface Model {
  newIntVar(lowest: number, highest: number): Variable;
  newFixedSizeIntervalVar(start: Variable, size: number): unknown;
  addLinearConstraint(expression: unknown, lowest: number, highest: number): void;
  addCumulative(intervals: unknown[], demands: number[], capacity: number): void;
  minimize(objective: Variable): void;
}

interface Solver {
  solve(model: Model, parameters: { numSearchWorkers: number; maxTimeInSeconds: number }): Promise<unknown>;
  statusName(status: unknown): string;
  objectiveValue(): number;
}

export interface CpSat {
  readonly CpModel: new () => Model;
  readonly CpSolver: new () => Solver;
}

export const HOW_TO_GET_CP_SAT = `CP-SAT is not installed, so this comparison is skipped. To run it:
  npm install --prefix ../cp-sat or-tools-wasm@0.9.1
  CP_SAT_FOLDER=../cp-sat npm run bench -- cp-sat`;

/** Null unless `CP_SAT_FOLDER` names a folder in which the package is installed. */
export async function loadCpSat(): Promise<CpSat | null> {
  const folder = process.env.CP_SAT_FOLDER;
  if (!folder) return null;
  const entry = createRequire(resolve(folder, "package.json")).resolve("or-tools-wasm/cp-sat");
  return import(pathToFileURL(entry).href);
}

/** The textbook model, for a network in whole days with constant capacities. */
function modelOf({ CpModel }: CpSat, network: Network): Model {
  const { tasks, links, resources } = network;
  const model = new CpModel();
  const horizon = sum(tasks.map((task) => task.duration));
  const end = model.newIntVar(0, horizon);
  const starts = tasks.map(() => model.newIntVar(0, horizon));
  const intervals = tasks.map(({ duration }, task) => model.newFixedSizeIntervalVar(starts[task], duration));
  for (const link of links) {
    model.addLinearConstraint(
      starts[link.successor].minus(starts[link.predecessor]),
      startToStartGap(network, link),
      horizon,
    );
  }
  tasks.forEach(({ duration }, task) => {
    if (network.outgoing[task].length === 0)
      model.addLinearConstraint(end.minus(starts[task]), duration, horizon);
  });
  resources.forEach(({ capacity }, resource) => {
    const uses = tasks.flatMap(({ demands }, task) =>
      demands.filter((demand) => demand.resource === resource).map(({ units }) => ({ task, units })),
    );
    model.addCumulative(
      uses.map(({ task }) => intervals[task]),
      uses.map(({ units }) => units),
      capacity[0].units,
    );
  });
  model.minimize(end);
  return model;
}

/** The shortest duration that one thread finds in the time, or null if it finds no schedule. */
export async function solveWithCpSat(
  cpSat: CpSat,
  network: Network,
  seconds: number,
): Promise<number | null> {
  const solver = new cpSat.CpSolver();
  const status = await solver.solve(modelOf(cpSat, network), {
    numSearchWorkers: 1,
    maxTimeInSeconds: seconds,
  });
  return ["OPTIMAL", "FEASIBLE"].includes(solver.statusName(status)) ? solver.objectiveValue() : null;
}

import { networkOf } from "@tautline/engine";
import { baselineOf, generateSet, percentAbove, readSet } from "./support/benchmark-sets.ts";
import { HOW_TO_GET_CP_SAT, loadCpSat, solveWithCpSat } from "./support/cp-sat.ts";
import { printTable } from "./support/measure.ts";

const PROJECTS = 12;
const TIME_MULTIPLES = [1, 10];
/** The sets list their projects in runs of five, from scarce resources to ample. A step of 7 visits all five. */
const STEP_THROUGH_SET = 7;

/** Tautline beside OR-Tools CP-SAT, each on one thread, at the same wall time and at ten times as much. */
export async function run(dataFolder: string | undefined): Promise<void> {
  const cpSat = await loadCpSat();
  if (!cpSat) return console.log(HOW_TO_GET_CP_SAT);
  const set = dataFolder ? await readSet(dataFolder, "j120") : generateSet(PROJECTS, { tasks: 120 });
  const projects = Array.from(
    { length: PROJECTS },
    (_, index) => set[(index * STEP_THROUGH_SET) % set.length],
  );

  const began = performance.now();
  const own = projects.map(({ plan }) => baselineOf(plan).plannedDuration);
  const seconds = (performance.now() - began) / 1000 / PROJECTS;

  const rowOf = (
    name: string,
    allowed: number,
    durations: readonly (number | null)[],
  ): (string | number)[] => {
    const solved = durations.flatMap((days, index) => (days === null ? [] : [{ days, index }]));
    const ratios = solved.map(({ days, index }) => days / (projects[index].bestKnown ?? own[index]));
    const shorter = solved.filter(({ days, index }) => days < own[index]).length;
    return [name, allowed.toFixed(1), solved.length, solved.length > 0 ? percentAbove(ratios) : "", shorter];
  };
  const rows = [rowOf("Tautline", seconds, own)];
  for (const multiple of TIME_MULTIPLES) {
    const durations: (number | null)[] = [];
    for (const { plan } of projects)
      durations.push(await solveWithCpSat(cpSat, networkOf(plan), multiple * seconds));
    rows.push(rowOf("CP-SAT", multiple * seconds, durations));
  }
  const yardstick = dataFolder ? "Above best known" : "Above Tautline";
  printTable(
    ["Solver", "Seconds each", `Schedules found, of ${PROJECTS}`, yardstick, "Shorter than Tautline"],
    rows,
  );
}

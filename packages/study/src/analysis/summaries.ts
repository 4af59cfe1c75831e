import { type Method, ratio } from "@tautline/engine";
import { mean, sampleStandardDeviation } from "simple-statistics";
import type { StudyDesign } from "../experiment/design.ts";
import type { Observation, ProjectResult } from "../experiment/study-project.ts";

export interface SizeGroup {
  readonly size: string;
  readonly projects: readonly ProjectResult[];
}

const SIZES = [
  { size: "Up to 22", least: 0, most: 22 },
  { size: "23 to 35", least: 23, most: 35 },
  { size: "Over 35", least: 36, most: Number.POSITIVE_INFINITY },
];

/** The paper's groups, by their count of activities. Empty ones are left out. */
export function groupBySize(results: readonly ProjectResult[]): SizeGroup[] {
  return SIZES.map(({ size, least, most }) => ({
    size,
    projects: results.filter(({ activities }) => activities >= least && activities <= most),
  })).filter(({ projects }) => projects.length > 0);
}

function deviation(values: number[]): number | null {
  return values.length > 1 ? sampleStandardDeviation(values) : null;
}

export interface GroupCharacteristics {
  readonly size: string;
  readonly projects: number;
  readonly resourceTightness: number;
  readonly resourceTightnessDeviation: number | null;
  readonly complexity: number;
  readonly complexityDeviation: number | null;
  readonly linksPerTask: number;
  readonly feedingBuffers: number;
}

export function describeGroup({ size, projects }: SizeGroup): GroupCharacteristics {
  const tightnesses = projects.map((project) => project.resourceTightness);
  const complexities = projects.map((project) => project.complexity);
  return {
    size,
    projects: projects.length,
    resourceTightness: mean(tightnesses),
    resourceTightnessDeviation: deviation(tightnesses),
    complexity: mean(complexities),
    complexityDeviation: deviation(complexities),
    linksPerTask: mean(projects.map((project) => project.linksPerTask)),
    feedingBuffers: mean(projects.map((project) => project.feedingBuffers)),
  };
}

/** Means over a group's projects. Ratios are ratios of means. */
export interface MethodSummary {
  readonly size: string;
  readonly sigma: number;
  readonly method: Method;
  readonly difference: number;
  /** Of one project's difference from run to run. */
  readonly deviationBetweenRuns: number;
  /** Of the mean difference from project to project. */
  readonly deviationBetweenProjects: number | null;
  /** The mean difference and two deviations between runs, as a share of the planned duration. */
  readonly projectBuffer: number;
  readonly utilization: number;
  readonly timeSaved: number;
  readonly daysCut: number;
  readonly extraEffort: number;
  readonly daysCutPerDaySaved: number | null;
  readonly extraEffortPerDaySaved: number | null;
}

function summarizeCell({ size, projects }: SizeGroup, sigma: number, method: Method): MethodSummary {
  const cell = projects
    .flatMap((project) => project.observations)
    .filter((observation) => observation.sigma === sigma && observation.method === method);
  const meanOf = (figure: Exclude<keyof Observation, "method">): number =>
    mean(cell.map((observation) => observation[figure]));
  return {
    size,
    sigma,
    method,
    difference: meanOf("difference"),
    deviationBetweenRuns: meanOf("deviationBetweenRuns"),
    deviationBetweenProjects: deviation(cell.map((observation) => observation.difference)),
    projectBuffer: Math.max(0, meanOf("difference") + 2 * meanOf("deviationBetweenRuns")),
    utilization: meanOf("utilization"),
    timeSaved: meanOf("timeSaved"),
    daysCut: meanOf("daysCut"),
    extraEffort: meanOf("extraEffort"),
    daysCutPerDaySaved: ratio(meanOf("daysCut"), meanOf("timeSaved")),
    extraEffortPerDaySaved: ratio(meanOf("extraEffort"), meanOf("timeSaved")),
  };
}

export function summarizeGroup({ sigmas, methods }: StudyDesign, group: SizeGroup): MethodSummary[] {
  return sigmas.flatMap((sigma) => methods.map((method) => summarizeCell(group, sigma, method)));
}

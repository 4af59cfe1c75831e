import type { Method } from "@tautline/engine";
import type { Characteristics } from "../experiment/characteristics.ts";
import type { StudyDesign } from "../experiment/design.ts";
import type { Observation, ProjectResult } from "../experiment/study-project.ts";
import {
  type Anova,
  analysisOfVariance,
  covariate,
  factor,
  interaction,
  leastSquares,
  rSquared,
  type Term,
} from "./linear-model.ts";
import {
  describeGroup,
  type GroupCharacteristics,
  groupBySize,
  type MethodSummary,
  summarizeGroup,
} from "./summaries.ts";

export interface ProjectObservation extends Observation, Characteristics {
  readonly project: string;
}

/** Days late = intercept + perComplexity × complexity + perPlannedDay × planned duration. */
export interface Prediction {
  readonly method: Method;
  readonly intercept: number;
  readonly perComplexity: number;
  readonly perPlannedDay: number;
  readonly rSquared: number | null;
}

export interface DurationDeviation {
  readonly sigma: number;
  readonly meanDuration: number;
  readonly deviation: number;
}

export interface Study {
  readonly design: StudyDesign;
  /** One for each size, then one for all. */
  readonly characteristics: readonly GroupCharacteristics[];
  readonly durationDeviations: readonly DurationDeviation[];
  readonly overall: readonly MethodSummary[];
  readonly bySize: readonly MethodSummary[];
  readonly anova: Anova;
  readonly predictions: readonly Prediction[];
  readonly observations: readonly ProjectObservation[];
}

const SAMPLE_DURATIONS = [1, 2, 3, 5, 7, 10];

function durationDeviationsAt(sigma: number): DurationDeviation[] {
  const spread = Math.sqrt(Math.expm1(sigma ** 2));
  return SAMPLE_DURATIONS.map((meanDuration) => ({ sigma, meanDuration, deviation: meanDuration * spread }));
}

function daysLate(observations: readonly ProjectObservation[]): number[] {
  return observations.map(({ meanDuration, plannedDuration }) => meanDuration - plannedDuration);
}

function projectTerms(observations: readonly ProjectObservation[]): [complexity: Term, planned: Term] {
  const complexities = observations.map((observation) => observation.complexity);
  const durations = observations.map((observation) => observation.plannedDuration);
  return [covariate("Complexity", complexities), covariate("Planned duration", durations)];
}

function anovaOf(observations: readonly ProjectObservation[]): Anova {
  const sigmas = observations.map((observation) => observation.sigma);
  const methods = observations.map((observation) => observation.method);
  const uncertainty = factor("Uncertainty", sigmas);
  const method = factor("Method", methods);
  const [complexity, planned] = projectTerms(observations);
  const interactions = [interaction(method, uncertainty), interaction(method, planned)];
  return analysisOfVariance(daysLate(observations), [
    uncertainty,
    complexity,
    planned,
    method,
    ...interactions,
  ]);
}

function predictionFor(method: Method, all: readonly ProjectObservation[]): Prediction {
  const observations = all.filter((observation) => observation.method === method);
  const response = daysLate(observations);
  const fit = leastSquares(response, projectTerms(observations));
  const [intercept, perComplexity, perPlannedDay] = fit.coefficients;
  return { method, intercept, perComplexity, perPlannedDay, rSquared: rSquared(response, fit) };
}

export function analyzeStudy(design: StudyDesign, results: readonly ProjectResult[]): Study {
  const groups = groupBySize(results);
  const all = { size: "All", projects: results };
  const observations = results.flatMap(({ name, observations: own, ...characteristics }) =>
    own.map((observation) => ({ project: name, ...characteristics, ...observation })),
  );
  return {
    design,
    characteristics: [...groups, all].map(describeGroup),
    durationDeviations: design.sigmas.flatMap(durationDeviationsAt),
    overall: summarizeGroup(design, all),
    bySize: groups.flatMap((group) => summarizeGroup(design, group)),
    anova: anovaOf(observations),
    predictions: design.methods.map((method) => predictionFor(method, observations)),
    observations,
  };
}

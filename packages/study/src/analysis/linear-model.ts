import fDistribution from "@stdlib/stats-base-dists-f-cdf";
import { ratio, sum } from "@tautline/engine";
import { Matrix, SingularValueDecomposition } from "ml-matrix";

type Column = readonly number[];

/** A variable of a linear model: one column, or one for each level of a factor but its first. */
export interface Term {
  readonly name: string;
  readonly columns: readonly Column[];
}

export function covariate(name: string, values: Column): Term {
  return { name, columns: [values] };
}

export function factor(name: string, values: readonly (string | number)[]): Term {
  const levels = [...new Set(values)].slice(1);
  return { name, columns: levels.map((level) => values.map((value) => Number(value === level))) };
}

export function interaction(first: Term, second: Term): Term {
  const product = (a: Column, b: Column): Column => a.map((value, row) => value * b[row]);
  const columns = first.columns.flatMap((a) => second.columns.map((b) => product(a, b)));
  return { name: `${first.name} × ${second.name}`, columns };
}

export interface Fit {
  /** The intercept, then one for each column. */
  readonly coefficients: readonly number[];
  readonly residualSumOfSquares: number;
  /** Fewer than the coefficients when some columns repeat others. */
  readonly rank: number;
}

export function leastSquares(response: Column, terms: readonly Term[]): Fit {
  const columns = [response.map(() => 1), ...terms.flatMap((term) => term.columns)];
  const design = new Matrix(columns.map((column) => [...column])).transpose();
  const decomposition = new SingularValueDecomposition(design, { autoTranspose: true });
  const solution = decomposition.solve(Matrix.columnVector([...response]));
  const fitted = design.mmul(solution).to1DArray();
  return {
    coefficients: solution.to1DArray(),
    residualSumOfSquares: sum(response.map((value, row) => (value - fitted[row]) ** 2)),
    rank: decomposition.rank,
  };
}

export function rSquared(response: Column, fit: Fit): number | null {
  const total = leastSquares(response, []).residualSumOfSquares;
  return ratio(total - fit.residualSumOfSquares, total);
}

export interface AnovaRow {
  readonly source: string;
  readonly degreesOfFreedom: number;
  readonly sumOfSquares: number;
  /** Null for the error, and wherever there are too few observations to test. */
  readonly f: number | null;
  readonly p: number | null;
}

export interface Anova {
  /** One for each term, then the error. */
  readonly rows: readonly AnovaRow[];
  readonly rSquared: number | null;
}

/** Sequential (type I) sums of squares: each term is credited with what it adds to those before it. */
export function analysisOfVariance(response: Column, terms: readonly Term[]): Anova {
  const fits = Array.from({ length: terms.length + 1 }, (_, count) =>
    leastSquares(response, terms.slice(0, count)),
  );
  const full = fits[terms.length];
  const errorFreedom = response.length - full.rank;
  const errorMeanSquare = ratio(full.residualSumOfSquares, errorFreedom) ?? 0;
  const rows = terms.map(({ name }, index): AnovaRow => {
    const degreesOfFreedom = fits[index + 1].rank - fits[index].rank;
    const sumOfSquares = Math.max(0, fits[index].residualSumOfSquares - fits[index + 1].residualSumOfSquares);
    const f = ratio(sumOfSquares, degreesOfFreedom * errorMeanSquare);
    // The reciprocal's lower tail keeps its precision where 1 − cdf would round to 0.
    const p = f === null ? null : fDistribution(1 / f, errorFreedom, degreesOfFreedom);
    return { source: name, degreesOfFreedom, sumOfSquares, f, p };
  });
  const error = { source: "Error", degreesOfFreedom: errorFreedom, sumOfSquares: full.residualSumOfSquares };
  return { rows: [...rows, { ...error, f: null, p: null }], rSquared: rSquared(response, full) };
}

import { expect, test } from "vitest";
import {
  analysisOfVariance,
  covariate,
  factor,
  interaction,
  leastSquares,
  rSquared,
} from "./linear-model.ts";

// The battery life experiment in Montgomery, Design and Analysis of Experiments, chapter 5:
// three materials at three temperatures, four batteries each.
const hours = [
  130, 155, 74, 180, 34, 40, 80, 75, 20, 70, 82, 58, 150, 188, 159, 126, 136, 122, 106, 115, 25, 70, 58, 45,
  138, 110, 168, 160, 174, 120, 150, 139, 96, 104, 82, 60,
];
const material = factor(
  "Material",
  hours.map((_, battery) => Math.floor(battery / 12)),
);
const temperature = factor(
  "Temperature",
  hours.map((_, battery) => Math.floor(battery / 4) % 3),
);

test("gives the textbook's two-way analysis of variance", () => {
  const anova = analysisOfVariance(hours, [material, temperature, interaction(material, temperature)]);
  const near = (value, digits = 2) => expect.closeTo(value, digits);
  expect(anova.rows).toEqual([
    {
      source: "Material",
      degreesOfFreedom: 2,
      sumOfSquares: near(10683.72),
      f: near(7.91),
      p: near(0.002, 4),
    },
    {
      source: "Temperature",
      degreesOfFreedom: 2,
      sumOfSquares: near(39118.72),
      f: near(28.97),
      p: near(0, 4),
    },
    {
      source: "Material × Temperature",
      degreesOfFreedom: 4,
      sumOfSquares: near(9613.78),
      f: near(3.56),
      p: near(0.0186, 4),
    },
    { source: "Error", degreesOfFreedom: 27, sumOfSquares: near(18230.75), f: null, p: null },
  ]);
  expect(anova.rSquared).toBeCloseTo(0.7652, 4);
});

test("does not test a term that repeats an earlier one", () => {
  const constant = covariate(
    "Constant",
    hours.map(() => 7),
  );
  const { rows } = analysisOfVariance(hours, [material, constant]);
  expect(rows[1]).toMatchObject({ degreesOfFreedom: 0, f: null, p: null });
  expect(rows[2].degreesOfFreedom).toBe(33);
});

test("recovers the coefficients of an exact plane", () => {
  const x = [0, 1, 2, 3, 5];
  const y = [4, 1, 0, 2, 2];
  const response = x.map((value, row) => 3 + 2 * value - 0.5 * y[row]);
  const fit = leastSquares(response, [covariate("x", x), covariate("y", y)]);
  expect(fit.coefficients).toEqual([expect.closeTo(3), expect.closeTo(2), expect.closeTo(-0.5)]);
  expect(rSquared(response, fit)).toBeCloseTo(1);
});

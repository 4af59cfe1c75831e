import { expect, test } from "vitest";
import { formatChance, formatDays, formatPercent, formatSigned } from "./numbers.ts";

test("a figure that rounds to zero has no sign", () => {
  expect([-0.01, 0.01, -1.26, 3].map((value) => formatSigned(value))).toEqual(["0", "0", "−1.3", "+3"]);
  expect(formatPercent(-0.001)).toBe("0%");
});

test("a simulated chance is never shown as certain", () => {
  expect([0, 0.84, 0.996, null].map(formatChance)).toEqual(["<1%", "84%", ">99%", "–"]);
});

test("the noun agrees with the figure as it is shown", () => {
  expect([1, 1.02, 0.5, 1200].map(formatDays)).toEqual(["1 day", "1 day", "0.5 days", "1,200 days"]);
  expect([0.02, 0.001, 0].map(formatDays)).toEqual(["0.02 days", "0 days", "0 days"]);
});

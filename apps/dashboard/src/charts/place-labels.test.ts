import { expect, test } from "vitest";
import { placeLabels } from "./place-labels.ts";

const plot = { width: 300, height: 200 };

test("labels of one spot take different places, and the last are left out when none is free", () => {
  const labels = [..."abcdefg"].map((id) => ({ id, text: "Fit-out", x: 100, y: 100 }));
  const placed = placeLabels(labels, plot);
  expect(placed.map(({ id }) => id)).toEqual([..."abcdef"]);
  expect(new Set(placed.map(({ x, y }) => `${x} ${y}`)).size).toBe(6);
});

test("a label keeps off another point", () => {
  const labels = [100, 130].map((x) => ({ id: String(x), text: "Fit-out", x, y: 100 }));
  expect(placeLabels(labels, plot).map(({ textAnchor }) => textAnchor)).toEqual(["end", "start"]);
});

test("a label near the right edge goes to the left, and is cut to fit", () => {
  const [label] = placeLabels([{ id: "a", text: "x".repeat(100), x: 290, y: 100 }], plot);
  expect(label.textAnchor).toBe("end");
  expect(label.text).toMatch(/^x{30,45}…$/);
});

import { expect, test } from "vitest";
import { placeLabels } from "./place-labels.ts";

const plot = { width: 300, height: 200 };

test("labels of one spot take different lines, and the last are left out when none is free", () => {
  const labels = ["a", "b", "c", "d"].map((id) => ({ id, text: "Fit-out", x: 100, y: 100 }));
  const placed = placeLabels(labels, plot);
  expect(placed.map(({ id }) => id)).toEqual(["a", "b", "c"]);
  expect(new Set(placed.map(({ y }) => y)).size).toBe(3);
});

test("a label near the right edge goes to the left, and is cut to fit", () => {
  const [label] = placeLabels([{ id: "a", text: "x".repeat(100), x: 290, y: 100 }], plot);
  expect(label.textAnchor).toBe("end");
  expect(label.text).toMatch(/^x{30,45}…$/);
});

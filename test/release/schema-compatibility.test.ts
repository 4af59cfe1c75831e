import { readFileSync } from "node:fs";
import { buildSchema, findBreakingChanges } from "graphql";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const released = buildSchema(read("./released/schema.graphql"));
const current = read("../../apps/server/schema.graphql");

function breakingChangesOf(schema) {
  return findBreakingChanges(released, buildSchema(schema)).map(({ description }) => description);
}

test("every operation that worked on the released schema still works", () => {
  expect(breakingChangesOf(current)).toEqual([]);
});

test("a renamed field would be caught", () => {
  const renamed = current.replaceAll("promiseDate:", "dueDate:");
  expect(breakingChangesOf(renamed)).toContain("Baseline.promiseDate was removed.");
});

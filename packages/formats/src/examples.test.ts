import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProgress } from "./index.ts";
import { read } from "./testing/files.ts";

const contentOf = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url));

test.each(["plant-shutdown", "product-launch", "fit-out"])(
  "the %s example opens cleanly, and runs to its finish",
  async (name) => {
    const { plan, warnings } = await read(contentOf(`examples/${name}/plan.csv`));
    const progress = await readProgress(contentOf(`examples/${name}/progress.csv`), plan);
    expect([...warnings, ...progress.warnings]).toEqual([]);
    expect(progress.reports.filter((report) => report.actualFinish)).toHaveLength(plan.tasks.length);
  },
);

test("the tables in the manual open", async () => {
  const blocks = [
    ...contentOf("docs/formats.md")
      .toString()
      .matchAll(/```csv\n([^`]*)```/g),
  ];
  const [tasks, setup, progress] = blocks.map(([, block]) => block);
  const { plan } = await read(`${tasks}\n${setup}`);
  expect(plan).toMatchObject({
    name: "Pump overhaul",
    tasks: [{ duration: 2 }, { threePointEstimate: { pessimistic: 5 } }],
  });
  expect((await readProgress(Buffer.from(progress), plan)).reports).toHaveLength(2);
});

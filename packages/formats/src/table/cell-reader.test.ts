import { describe, expect, test } from "vitest";
import { bytesOf, finishDatesIn, linksIn, problemsOf, read, warned } from "../testing/files.ts";

async function firstTask(headers, cells, options = {}) {
  return (await read(`ID\t${headers}\nA\t${cells}`, options)).plan.tasks[0];
}

describe("durations", () => {
  test.each([
    ["5d", 5],
    ["2 weeks", 10],
    ["16h", 2],
    ["5 días", 5],
    ["1d 4h", 1.5],
    ["1 mon", 20],
    ["30 min", 1 / 16],
    ["0,5", 0.5],
    ["PT12H0M0S", 1.5],
    ["7 edays", 5],
    ["7 calendar days", 5],
    ["(3, 6, 15)", 7],
    ["1/1/4 weeks", 7.5],
  ])("%s is %s days", async (written, duration) => {
    expect((await firstTask("Duration", written)).duration).toBe(duration);
  });

  test.each([
    ["Duration (weeks)", "2", { duration: 10 }],
    ["Hours", "4", { duration: 0.5 }],
    ["Start\tFinish", "2024-01-04\t2024-01-08", { duration: 3 }],
    ["Start\tFinish\tMilestone", "2024-01-04\t2024-01-04\tYes", { duration: 0 }],
    ["Safe Estimate", "6", { duration: 3, safeEstimate: 6 }],
    ["Optimistic (a)\tMost likely (m)\tPessimistic (b)", "1\t2\t9", { duration: 3 }],
  ])("under %j", async (headers, cells, expected) => {
    expect(await firstTask(headers, cells)).toMatchObject(expected);
  });

  test("safe ones are halved only when asked", async () => {
    expect(await firstTask("Duration", "6", { durationsAreSafe: true })).toMatchObject({
      duration: 3,
      safeEstimate: 6,
    });
  });

  test("elapsed and percent lags become working days at the earliest dates", async () => {
    const { plan } = await read("ID,Duration,Predecessors\n1,5,\n2,1,1FS+2ed\n3,1,2FS+2ed\n4,1,1SS+40%");
    expect(linksIn(plan)).toEqual(["1 FS+0 2", "2 FS+2 3", "1 SS+2 4"]);
    expect(finishDatesIn(plan)[3]).toBe("2024-01-11");
  });
});

describe("dates", () => {
  test.each([
    ["17/6/2024", "2024-06-17"],
    ["6/17/24", "2024-06-17"],
    ["3.6.2024", "2024-06-03"],
    ["2024/06/03", "2024-06-03"],
    ["Mon 6/3/24", "2024-06-03"],
    ["lun 03-06-24 8:30", "2024-06-03T08:30"],
    ["June 3, 2024 1:00 PM", "2024-06-03T13:00"],
    ["3 de junio de 2024", "2024-06-03"],
    ["03-Jun-24 A", "2024-06-03"],
    ["45446", "2024-06-03"],
    ["2024-06-03 00:00:00", "2024-06-03"],
  ])("%s", async (written, date) => {
    expect((await firstTask("Duration\tStart", `1\t${written}`)).plannedStart).toBe(date);
  });

  test("an ambiguous one asks, and the answer settles it", async () => {
    const [{ question }] = await problemsOf(firstTask("Duration\tStart", "1\t3/6/2024"));
    const starts = [];
    for (const { value } of question.choices) {
      starts.push(
        (await firstTask("Duration\tStart", "1\t3/6/2024", { [question.option]: value })).plannedStart,
      );
    }
    expect(starts).toEqual(["2024-06-03", "2024-03-06"]);
  });

  test("a start binds only a task with no predecessor, and the start option moves neither", async () => {
    const imported = await read("ID,Duration,Predecessors,Start\n1,1,,2024-01-03\n2,1,1,2024-01-10", {
      start: "2024-01-01",
    });
    expect(finishDatesIn(imported.plan)).toEqual({ 1: "2024-01-03", 2: "2024-01-04" });
    expect(imported.plan).toMatchObject({ start: "2024-01-01", tasks: [{}, { plannedStart: "2024-01-10" }] });
    expect(warned(imported)).toEqual({ START_REPLACED: [] });
  });
});

describe("resources", () => {
  test.each([
    "Fitter[2], Crane[50%]",
    "2 x Fitter; Crane (0.5)",
    "{'Fitter': 2, 'Crane': 0.5}",
    "Fitter, fitter, Crane 50%",
  ])("as %s", async (list) => {
    const { demands } = await firstTask("Duration\tResources", `1\t${list}`);
    expect(demands).toEqual([
      { resource: "Fitter", units: 2 },
      { resource: "Crane", units: 0.5 },
    ]);
  });

  test("capacities come from a second file, which also says which are materials", async () => {
    const resourcesFile = bytesOf("Resource;Type;Max. Units\nFitter;Work;300%\nSand;Material;");
    const imported = await read("ID,Duration,Resources\nA,1,fitter;Sand", { resourcesFile });
    expect(imported.plan.resources).toEqual([{ name: "Fitter", capacity: 3, capacityChanges: [] }]);
    expect(warned(imported)).toEqual({ MATERIAL_LEFT_OUT: ["A"] });
  });
});

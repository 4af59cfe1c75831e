import { expect, test } from "vitest";
import { problemsOf, read } from "../testing/files.ts";
import { workbookFile } from "../testing/schedules.ts";
import { writeXlsx } from "./write-xlsx.ts";

const text = (value, style = 0) => `<c t="inlineStr" s="${style}"><is><t>${value}</t></is></c>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const row = (...cells) => `<row>${cells.join("")}</row>`;
const headers = (...names) => row(...names.map((name) => text(name)));
const [DATE, PERCENT, WEEKS, INDENTED] = [1, 2, 3, 4];
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0 &quot;weeks&quot;"/></numFmts><cellXfs>
  <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="164"/><xf><alignment indent="1"/></xf>
</cellXfs></styleSheet>`;

test("a cell means what it shows", async () => {
  const rows = [
    headers("Task", "Duration", "Start", "% Complete"),
    row(text("Site"), number(10)),
    row(text("Dig", INDENTED), number(2, WEEKS), number(45292, DATE), number(0.01, PERCENT)),
  ];
  const { plan, reports } = await read(workbookFile(rows.join(""), { "xl/styles.xml": STYLES }), {
    today: "2024-02-01",
  });
  expect(plan.tasks).toMatchObject([
    { name: "Dig", group: ["Site"], duration: 10, plannedStart: "2024-01-01" },
  ]);
  expect(reports).toMatchObject([{ percentComplete: 1 }]);
});

test("dates that count from 1904", async () => {
  const file = workbookFile(
    headers("Task", "Duration", "Start") + row(text("Dig"), number(1), number(43830, DATE)),
    {
      "xl/styles.xml": STYLES,
      "xl/workbook.xml":
        '<workbook><workbookPr date1904="1"/><sheets><sheet name="Plan" r:id="a"/></sheets></workbook>',
    },
  );
  expect((await read(file)).plan.start).toBe("2024-01-01");
});

test("a phase that is merged down over its tasks", async () => {
  const rows =
    headers("Phase", "Task", "Days") +
    row(text("Site"), text("Dig"), number(1)) +
    row("<c/>", text("Pour"), number(1));
  const { plan } = await read(workbookFile(`${rows}<mergeCell ref="A2:A3"/>`));
  expect(plan.tasks.map((task) => task.group)).toEqual([["Site"], ["Site"]]);
});

const tasks = (name) => ({ name, headers: ["ID", "Duration", "Resources"], rows: [[name, 1, "Fitter"]] });

test("the tasks and the capacities are found on any sheet", async () => {
  const notes = { name: "Read me", headers: ["Ask the planner"], rows: [] };
  const crew = { name: "Crew", headers: ["Name", "Capacity"], rows: [["Fitter", 3]] };
  const { plan, warnings } = await read(await writeXlsx([notes, crew, tasks("Plan")]));
  expect(plan.resources).toMatchObject([{ name: "Fitter", capacity: 3 }]);
  expect(warnings.map(({ message }) => message)).toEqual(['These sheets were not read: "Read me".']);
});

test("of two plans, the user chooses", async () => {
  const file = await writeXlsx([tasks("Old"), tasks("New")]);
  expect(await problemsOf(read(file))).toMatchObject([
    { question: { option: "sheet", choices: [{ value: "Old" }, { value: "New" }] } },
  ]);
  expect((await read(file, { sheet: "New" })).plan.tasks[0].key).toBe("New");
});

test("an error names its sheet and row, and a formula with no value is one", async () => {
  const file = workbookFile(
    `${headers("Task", "Duration")}<row r="7">${text("Dig")}<c><f>B1*2</f></c></row>`,
  );
  const [problem] = await problemsOf(read(file));
  expect(problem.position).toEqual({ sheet: "Plan", row: 7, column: "Duration" });
  expect(problem.message).toMatch(/^Sheet "Plan", row 7: "=B1\*2"/);
});

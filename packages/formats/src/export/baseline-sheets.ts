import { type Baseline, describeStartReason, type Task, Timeline } from "@tautline/engine";
import { SIDE_SHEETS } from "../table/sheet.ts";
import { buffersOf } from "./buffers.ts";
import { dateCell, type OutputColumn, type OutputSheet, rounded, sheetOf, yesOrNo } from "./output-sheet.ts";
import { setupSheets, TASKS_SHEET, taskColumns } from "./plan-sheets.ts";

/** The whole plan is in it too, so that it can be imported as one. */
export function baselineSheets(baseline: Baseline): OutputSheet[] {
  const { plan, tasks } = baseline;
  const timeline = new Timeline(plan.calendar, plan.start);
  const chain = new Set(baseline.criticalChain);
  const scheduleColumns: OutputColumn<Task>[] = [
    { header: "Baseline Start", cell: (_, index) => dateCell(tasks[index].startDate) },
    { header: "Baseline Finish", cell: (_, index) => dateCell(tasks[index].finishDate) },
    { header: "Critical", cell: (_, index) => yesOrNo(tasks[index].critical) },
    { header: "On Critical Chain", cell: (task) => yesOrNo(chain.has(task.key)) },
    { header: "Why It Starts Then", cell: (_, index) => describeStartReason(baseline, index) },
  ];
  const [key, name, ...otherColumns] = taskColumns(plan);
  const buffers = sheetOf(SIDE_SHEETS.buffers, buffersOf(baseline), [
    { header: "Buffer", cell: (buffer) => buffer.kind },
    { header: "Follows", cell: (buffer) => buffer.from },
    { header: "Protects", cell: (buffer) => buffer.into },
    { header: "Size", cell: (buffer) => rounded(buffer.size) },
    { header: "Wanted", cell: (buffer) => rounded(buffer.wanted) },
    { header: "Lasts Until", cell: ({ start, size }) => dateCell(timeline.toDate(start + size, "finish")) },
  ]);
  const summary: OutputSheet = {
    name: SIDE_SHEETS.summary,
    headers: ["Figure", "Value"],
    rows: [
      ["Planned Duration", rounded(baseline.plannedDuration)],
      ["Planned Finish", dateCell(baseline.plannedFinishDate)],
      ["Project Buffer", rounded(baseline.projectBuffer)],
      ["Promise Date", dateCell(baseline.promiseDate)],
    ],
  };
  return [
    sheetOf(TASKS_SHEET, plan.tasks, [key, name, ...scheduleColumns, ...otherColumns]),
    summary,
    buffers,
    ...setupSheets(plan),
  ];
}

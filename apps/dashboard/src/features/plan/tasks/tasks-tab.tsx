import { type ReactNode, useMemo } from "react";
import { edit } from "../draft/editing.ts";
import { withTasks } from "../draft/references.ts";
import { SheetEditor, type TabProps } from "../grid/sheet-editor.tsx";
import { blankTask, taskColumns } from "./task-columns.ts";

export function TasksTab({ editor, target }: TabProps): ReactNode {
  const { saved, draft } = editor.editing;
  const { calendar, resources } = draft;
  const columns = useMemo(() => {
    const daysPerWeek = calendar.week.filter((periods) => periods.length > 0).length;
    const names = resources.map(({ value }) => value.name);
    return taskColumns({ hoursPerDay: calendar.hoursPerDay, daysPerWeek }, names);
  }, [calendar, resources]);
  return (
    <SheetEditor
      noun="task"
      part="tasks"
      editor={editor}
      target={target}
      columns={columns}
      sheet={draft.tasks}
      savedSheet={saved.plan.tasks}
      blank={blankTask}
      labelOf={({ key, name }) => `${key} · ${name}`}
      onChange={(tasks) => editor.update((editing) => edit(editing, withTasks(editing.draft, tasks)))}
      className="max-lg:h-[70dvh] lg:min-h-0 lg:flex-1"
    />
  );
}

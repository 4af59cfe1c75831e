import type { ReactNode } from "react";
import { edit } from "../draft/editing.ts";
import type { PlanDraft } from "../draft/plan-draft.ts";
import { withResources } from "../draft/references.ts";
import { SheetEditor, type TabProps } from "../grid/sheet-editor.tsx";
import { blankResource, RESOURCE_COLUMNS } from "./resource-columns.ts";
import { TimeOff } from "./time-off.tsx";

export function ResourcesTab({ editor, target }: TabProps): ReactNode {
  const { saved, draft } = editor.editing;
  const setResources = (resources: PlanDraft["resources"]): void =>
    editor.update((editing) => edit(editing, withResources(editing.draft, resources)));
  return (
    <div className="grid items-start gap-4 xl:grid-cols-2">
      <SheetEditor
        noun="resource"
        part="resources"
        editor={editor}
        target={target}
        columns={RESOURCE_COLUMNS}
        sheet={draft.resources}
        savedSheet={saved.plan.resources}
        blank={blankResource}
        labelOf={({ name }) => name}
        onChange={setResources}
        className="max-h-[70dvh]"
      />
      <TimeOff resources={draft.resources} onChange={setResources} />
    </div>
  );
}

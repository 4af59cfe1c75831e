import type { StoredPlan } from "../operations.ts";
import { type Conflict, isReordered, isSame, isSameRow, mergeDrafts, type Side } from "./merge.ts";
import type { PlanDraft } from "./plan-draft.ts";
import { rowsById, type Sheet } from "./sheet.ts";
import { draftOf } from "./stored-plan.ts";

const MOST_UNDO_STEPS = 100;

export interface SavedPlan {
  readonly version: number;
  readonly plan: PlanDraft;
}

/** One person's work on a plan that others may be saving meanwhile. */
export interface Editing {
  /** What the draft was made from. A save succeeds only while this is still the server's version. */
  readonly saved: SavedPlan;
  readonly draft: PlanDraft;
  /** A later version that collides with the draft. Nothing can be saved until that is settled. */
  readonly incoming: (SavedPlan & { readonly conflicts: readonly Conflict[] }) | null;
  readonly past: readonly PlanDraft[];
  readonly future: readonly PlanDraft[];
}

/** Undo does not reach back past another person's save, since it would take their changes away too. */
function editingOf(saved: SavedPlan, draft = saved.plan): Editing {
  return { saved, draft, incoming: null, past: [], future: [] };
}

function combine(editing: Editing, later: SavedPlan | null, winner?: Side): Editing {
  if (!later) return editing;
  const versions = { base: editing.saved.plan, mine: editing.draft, theirs: later.plan };
  const { merged, conflicts } = mergeDrafts(versions, winner ?? "mine");
  if (conflicts.length > 0 && !winner) return { ...editing, incoming: { ...later, conflicts } };
  return editingOf({ version: later.version, plan: later.plan }, merged);
}

export function latestVersionSeen({ saved, incoming }: Editing): number {
  return (incoming ?? saved).version;
}

export function receive(editing: Editing | null, version: number, stored: StoredPlan): Editing {
  if (!editing) return editingOf({ version, plan: draftOf(stored) });
  if (version <= latestVersionSeen(editing)) return editing;
  return combine(editing, { version, plan: draftOf(stored, editing.saved.plan) });
}

export function settle(editing: Editing, winner: Side): Editing {
  return combine(editing, editing.incoming, winner);
}

export function edit(editing: Editing, draft: PlanDraft): Editing {
  const past = [...editing.past, editing.draft].slice(-MOST_UNDO_STEPS);
  return combine({ ...editing, draft, past, future: [] }, editing.incoming);
}

export function undo(editing: Editing): Editing {
  const draft = editing.past.at(-1);
  if (!draft) return editing;
  const future = [editing.draft, ...editing.future];
  return combine({ ...editing, draft, past: editing.past.slice(0, -1), future }, editing.incoming);
}

export function redo(editing: Editing): Editing {
  const [draft, ...future] = editing.future;
  return draft
    ? combine({ ...editing, draft, past: [...editing.past, editing.draft], future }, editing.incoming)
    : editing;
}

function countRowChanges<Value>(before: Sheet<Value>, after: Sheet<Value>): number {
  const earlier = rowsById(before);
  const kept = after.filter(({ id }) => earlier.has(id));
  const edited = kept.filter((row) => !isSameRow(row, earlier.get(row.id) ?? row)).length;
  const addedOrRemoved = before.length + after.length - 2 * kept.length;
  return edited + addedOrRemoved + Number(isReordered(before, after));
}

/** Rows added, edited or removed. A new order, or a change to the calendar, counts as one. */
export function countChanges({ saved: { plan }, draft }: Editing): number {
  return (
    countRowChanges(plan.tasks, draft.tasks) +
    countRowChanges(plan.resources, draft.resources) +
    Number(!isSame(plan.calendar, draft.calendar))
  );
}

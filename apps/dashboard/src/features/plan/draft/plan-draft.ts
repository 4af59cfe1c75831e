import type { StoredPlan } from "../operations.ts";
import type { Sheet } from "./sheet.ts";

export type DraftTask = StoredPlan["tasks"][number];
export type Predecessor = DraftTask["predecessors"][number];
export type Demand = DraftTask["demands"][number];
export type ThreePointEstimate = NonNullable<DraftTask["threePointEstimate"]>;
export type DraftResource = StoredPlan["resources"][number];
export type CapacityChange = DraftResource["capacityChanges"][number];
export type DraftCalendar = StoredPlan["calendar"] & Pick<StoredPlan, "start">;
export type CalendarException = DraftCalendar["exceptions"][number];
export type WorkingPeriod = CalendarException["periods"][number];

/** A plan as it is edited. It may be unfinished or wrong in ways that a stored plan never is. */
export interface PlanDraft {
  readonly tasks: Sheet<DraftTask>;
  readonly resources: Sheet<DraftResource>;
  readonly calendar: DraftCalendar;
}

export const PLAN_COLUMNS = [
  "key",
  "name",
  "duration",
  "predecessors",
  "successors",
  "resources",
  "start",
  "finish",
  "earliestStart",
  "constraintType",
  "constraintDate",
  "safeEstimate",
  "optimistic",
  "mostLikely",
  "pessimistic",
  "cost",
  "fixedCost",
  "group",
  "outlineLevel",
  "outlineNumber",
  "parent",
  "milestone",
  "active",
  "sourceId",
  "percentComplete",
  "actualStart",
  "actualFinish",
  "remaining",
  "actualCost",
] as const;
export type PlanColumn = (typeof PLAN_COLUMNS)[number];

export const PROGRESS_COLUMNS = [
  "date",
  "key",
  "name",
  "actualStart",
  "actualFinish",
  "percentComplete",
  "remaining",
  "actualCost",
] as const;
export type ProgressColumn = (typeof PROGRESS_COLUMNS)[number];

export type ResourceColumn = "name" | "capacity" | "from" | "to" | "contact" | "type";
export type CalendarColumn = "day" | "from" | "to" | "hours";

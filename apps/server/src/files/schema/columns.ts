import type { ColumnMapping, PlanColumn, ProgressColumn } from "@tautline/formats";
import { builder } from "../../graphql/builder.ts";
import { describedEnum } from "../../shared/types.ts";

export interface ColumnMatch<Column extends string> {
  readonly column: Column;
  readonly header: string;
}

const SHARED_COLUMNS = {
  key: "The task's ID.",
  name: "The task's name.",
  actualStart: "When it started.",
  actualFinish: "When it finished.",
  percentComplete: "How much of it is done.",
  remaining: "The duration that it still needs.",
  actualCost: "The money spent on it to date.",
};

export const PlanColumnType = describedEnum<PlanColumn>(
  "PlanColumn",
  "What a column of a plan's table holds.",
  {
    ...SHARED_COLUMNS,
    duration: "Its duration.",
    predecessors: "The links into it.",
    successors: "The links out of it.",
    resources: "The resources that it needs.",
    start: "Its planned start.",
    finish: "Its planned finish.",
    earliestStart: "The date before which it may not start.",
    constraintType: "The kind of its constraint.",
    constraintDate: "The date of its constraint.",
    safeEstimate: "Its safe estimate.",
    optimistic: "The shortest of three estimates.",
    mostLikely: "The most likely of three estimates.",
    pessimistic: "The longest of three estimates.",
    cost: "Its whole cost.",
    fixedCost: "The part of its cost that is incurred on starting.",
    group: "The headings above it.",
    outlineLevel: "Its depth in the outline.",
    outlineNumber: "Its number in the outline, such as 2.1.",
    parent: "The row above it in the outline.",
    milestone: "Whether it is a milestone.",
    active: "Whether it counts.",
    sourceId: "Its ID in the tool that it came from, which outlasts renumbering.",
  },
);

export const ProgressColumnType = describedEnum<ProgressColumn>(
  "ProgressColumn",
  "What a column of a progress table holds.",
  {
    ...SHARED_COLUMNS,
    date: "The date that the row speaks for.",
  },
);

const COLUMN = "What the column holds.";
const HEADER = "Its header, or its letter as in a spreadsheet. An empty text turns the column off.";

export const PlanColumnInput = builder.inputType("PlanColumnInput", {
  description: "Says where a plan's table has a column.",
  fields: (t) => ({
    column: t.field({ type: PlanColumnType, description: COLUMN }),
    header: t.string({ description: HEADER }),
  }),
});

export const ProgressColumnInput = builder.inputType("ProgressColumnInput", {
  description: "Says where a progress table has a column.",
  fields: (t) => ({
    column: t.field({ type: ProgressColumnType, description: COLUMN }),
    header: t.string({ description: HEADER }),
  }),
});

export const ColumnMatchType = builder.objectRef<ColumnMatch<PlanColumn>>("ColumnMatch").implement({
  description: "A column that was found in a plan's table.",
  fields: (t) => ({
    column: t.expose("column", { type: PlanColumnType, description: COLUMN }),
    header: t.exposeString("header", { description: "Its header." }),
  }),
});

/** GraphQL has no maps, so a mapping travels as a list. */
export function withMapping<Column extends string, File extends { columns?: ColumnMatch<Column>[] }>({
  columns,
  ...file
}: File): Omit<File, "columns"> & { columns?: ColumnMapping<Column> } {
  if (!columns) return file;
  const mapping = Object.fromEntries(columns.map(({ column, header }) => [column, header]));
  return { ...file, columns: mapping as ColumnMapping<Column> };
}

export function matchesOf<Column extends string>(mapping: ColumnMapping<Column>): ColumnMatch<Column>[] {
  return Object.entries<string | undefined>(mapping).flatMap(([column, header]) =>
    header ? [{ column: column as Column, header }] : [],
  );
}

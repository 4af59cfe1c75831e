import { Fields } from "../draft/fields.ts";
import { FILE_LIMITS } from "../limits.ts";
import { type Findings, refusal } from "../problems.ts";
import { refuseTableAbove } from "../size-checks.ts";
import { linesOf } from "../text/lines.ts";

const TABLE_NAMES = [
  "PROJECT",
  "SCHEDOPTIONS",
  "CALENDAR",
  "PROJWBS",
  "TASK",
  "TASKPRED",
  "TASKRSRC",
  "PROJCOST",
  "RSRC",
  "RSRCRATE",
  "ROLES",
] as const;

export type XerTables = Readonly<Record<(typeof TABLE_NAMES)[number], Fields[]>>;

/** A line is `%T` and a table's name, `%F` and its fields' names, or `%R` and a record, with tabs between. */
export function readXerTables(text: string, findings: Findings): XerTables {
  const tables = new Map(TABLE_NAMES.map((name): [string, Fields[]] => [name, []]));
  let records: Fields[] | undefined;
  let columns = new Map<string, number>();
  let isComplete = false;
  for (const { text: content, line } of linesOf(text)) {
    const kind = content.slice(0, 2);
    if (kind === "%E") isComplete = true;
    if (kind === "%T") records = tables.get(content.slice(2).trim());
    if (!records || (kind !== "%F" && kind !== "%R")) continue;
    const values = content.split("\t", FILE_LIMITS.columns);
    if (kind === "%F") {
      columns = new Map(values.map((name, index) => [name.trim(), index]));
      continue;
    }
    const indexes = columns;
    const lookUp = (name: string): string | undefined =>
      values[indexes.get(name) ?? -1]?.replaceAll('""', '"');
    refuseTableAbove("rows", records.push(new Fields(lookUp, line, findings)));
  }
  if (!isComplete) {
    const message =
      "The XER file stops short of its last line, %E, so part of it may be missing. Export it again.";
    throw refusal({ code: "INVALID_FILE", message });
  }
  return Object.fromEntries(tables) as XerTables;
}

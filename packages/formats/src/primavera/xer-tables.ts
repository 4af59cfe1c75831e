import { Fields } from "../draft/fields.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Findings } from "../problems.ts";
import { refuseTableAbove } from "../size-checks.ts";
import { linesOf } from "../text/lines.ts";
import { clean } from "../text/words.ts";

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

function fieldsOf(
  values: readonly string[],
  columns: ReadonlyMap<string, number>,
  line: number,
  findings: Findings,
): Fields {
  return new Fields((name) => values[columns.get(name) ?? -1]?.replaceAll('""', '"'), line, findings);
}

/** A line is `%T` and a table's name, `%F` and its fields' names, or `%R` and a record, with tabs between. */
export function readXerTables(text: string, findings: Findings): XerTables {
  const tables = new Map(TABLE_NAMES.map((name): [string, Fields[]] => [name, []]));
  let records: Fields[] | undefined;
  let columns = new Map<string, number>();
  let unfinished: string[] = [];
  let isComplete = false;
  for (const { text: content, line } of linesOf(text)) {
    const values = content.split("\t", records ? FILE_LIMITS.columns : 2);
    const kind = clean(values[0]);
    if (kind === "%E") isComplete = true;
    else if (kind === "%T") records = tables.get(clean(values[1] ?? ""));
    else if (!records || content.trim() === "") continue;
    else if (kind === "%F") columns = new Map(values.map((name, index) => [name.trim(), index]));
    else if (kind === "%R") {
      refuseTableAbove("rows", records.push(fieldsOf(values, columns, line, findings)));
      unfinished = values;
    } else if (unfinished.length > 0 && unfinished.length + values.length - 1 <= columns.size) {
      // A line break within a text cuts its record in two.
      unfinished.push(`${unfinished.pop()} ${values[0]}`, ...values.slice(1));
    } else {
      findings.error({
        code: "INVALID_FILE",
        message: "This is not a line of an XER file.",
        position: { line },
      });
    }
  }
  if (!isComplete) {
    const message = "The XER file stops short of its last line, %E, so part of it may be missing.";
    findings.warn({ code: "FILE_CUT_SHORT", message });
  }
  return Object.fromEntries(tables) as XerTables;
}

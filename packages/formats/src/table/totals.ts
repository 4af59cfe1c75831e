import type { Findings } from "../problems.ts";
import { fold } from "../text/words.ts";
import { type Row, textOf } from "./sheet.ts";
import type { Table } from "./table.ts";

const TOTAL =
  /^((grand|sub|sous|project)?tota(l|ls|les|ux|is)(general|geral)?|sum|suma|soma|(gesamt|zwischen)?summe|gesamt)$/;

/** The table's rows, but for those that begin with "Total" and only add up the others. */
export function withoutTotals<Column extends string>(
  table: Table<Column | "key" | "name">,
  findings: Findings,
): Row[] {
  return table.rows.filter((row) => {
    const texts = row.cells.map(textOf).filter(Boolean);
    const label = texts.find((text) => /\p{L}/u.test(text)) ?? "";
    const isNamedTask = table.text(row, "key") !== "" && table.text(row, "name") !== "";
    if (isNamedTask || !TOTAL.test(fold(label))) return true;
    findings.warn({
      code: "ROW_LEFT_OUT",
      message: "A row of totals was left out.",
      position: table.position(row),
    });
    return false;
  });
}

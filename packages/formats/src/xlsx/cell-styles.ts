import { clamp } from "@tautline/engine";
import type { Cell } from "../table/sheet.ts";
import { dateOfSerial } from "../table/values/dates.ts";
import { isTimeUnit } from "../table/values/spans.ts";
import { childNamed, readElements } from "../xml/read-elements.ts";

/** What a cell's look adds to its value. */
export interface CellStyle {
  readonly shows: "NUMBER" | "DATE" | "HOURS" | "PERCENT";
  /** Where the format writes a unit of time after the number, as `0 "weeks"` does. */
  readonly unit?: string;
  readonly indent: number;
}

export const PLAIN_STYLE: CellStyle = { shows: "NUMBER", indent: 0 };

const DEEPEST_INDENT = 250;
/** The serial number of 31 December 9999. */
const LAST_SERIAL = 2_958_465;
const DAYS_FROM_1900_TO_1904 = 1462;

/** Formats with these numbers are built in, and a workbook does not spell them out. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return "0%";
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "h:mm";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : "0";
}

function meaningOf(format: string): Omit<CellStyle, "indent"> {
  const symbols = format.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|general/gi, "");
  if (/[dy]|mmm/i.test(symbols)) return { shows: "DATE" };
  if (/h/i.test(symbols)) return { shows: "HOURS" };
  if (symbols.includes("%")) return { shows: "PERCENT" };
  const label = /"([^"]*)"$/.exec(format.slice(0, 255))?.[1] ?? "";
  return isTimeUnit(label) ? { shows: "NUMBER", unit: label } : { shows: "NUMBER" };
}

export function readCellStyles(xml: string): CellStyle[] {
  const formats = new Map<string, string>();
  const styles: CellStyle[] = [];
  readElements(xml, {
    wants: (name) => name === "numFmts" || name === "cellXfs",
    read: ({ name, children }) => {
      for (const child of children) {
        const { numFmtId, formatCode = "" } = child.attributes;
        if (name === "numFmts") {
          formats.set(numFmtId, formatCode);
          continue;
        }
        const indent = Number.parseInt(childNamed(child, "alignment")?.attributes.indent ?? "", 10) || 0;
        const format = formats.get(numFmtId) ?? builtInFormat(Number(numFmtId));
        styles.push({ ...meaningOf(format), indent: clamp(indent, 0, DEEPEST_INDENT) });
      }
    },
  });
  return styles;
}

/** A number as its author sees it. */
export function shownNumber(value: number, { shows, unit }: CellStyle, countsFrom1904: boolean): Cell {
  // Four decimals, so that the text cannot be taken for thousands.
  const decimal = (amount: number): string => (Number.isInteger(amount) ? `${amount}` : amount.toFixed(4));
  if (shows === "PERCENT") return `${Number((value * 100).toPrecision(12))}%`;
  if (shows === "HOURS" && value < 365) return `${decimal(value * 24)}h`;
  if (shows === "NUMBER") return unit ? `${decimal(value)} ${unit}` : value;
  const serial = value + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
  // An empty formula shows as the day before the first date.
  if (value === 0) return "";
  return serial > 0 && serial < LAST_SERIAL ? dateOfSerial(serial) : value;
}

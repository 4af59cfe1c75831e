import type { OutputCell, OutputSheet } from "../export/output-sheet.ts";
import { needsApostrophe } from "../table/sheet.ts";

/** Without it, Excel reads the file in the machine's own code page. */
const BYTE_ORDER_MARK = "\ufeff";

function written(cell: OutputCell): string {
  if (cell === null) return "";
  // With exactly three decimals, a number could be taken for thousands.
  if (typeof cell === "number") return String(cell).replace(/\.\d{3}$/, "$&0");
  if (typeof cell !== "string") return cell.date.replace("T", " ");
  const text = needsApostrophe(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The first sheet begins on the first line. Each other follows an empty line and its name in brackets. */
export function writeCsv(sheets: readonly OutputSheet[]): Uint8Array {
  const lines = sheets.flatMap(({ name, headers, rows }, index) => [
    ...(index === 0 ? [] : ["", `[${name}]`]),
    ...[headers, ...rows].map((cells) => cells.map(written).join(",")),
  ]);
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${lines.join("\r\n")}\r\n`);
}

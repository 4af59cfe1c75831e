import { clamp, largest, parseLocal } from "@tautline/engine";
import writeExcelFile, { type Cell } from "write-excel-file/node";
import type { OutputCell, OutputSheet } from "../export/output-sheet.ts";
import { textOf } from "../table/sheet.ts";

const WIDTH = { least: 12, most: 60, ofDate: 16, margin: 2 };

/** A text cell is never run as a formula, so it needs an apostrophe only to keep what reading would trim. */
function textCell(text: string): Cell {
  const value = textOf(text) === text ? text : `'${text}`;
  // A workbook spells a control character as its code, so text that looks like such a code is spelt too.
  const spelt = value.replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\n]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`,
  );
  return { type: String, value: spelt, format: "@" };
}

function cellOf(cell: OutputCell): Cell {
  if (cell === null || cell === "") return null;
  if (typeof cell === "number") return cell;
  if (typeof cell === "string") return textCell(cell);
  const hasTime = parseLocal(cell.date)?.minute !== null;
  const value = new Date(`${cell.date}${hasTime ? "" : "T00:00"}Z`);
  return { type: Date, value, format: hasTime ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd" };
}

function widthOf(cell: OutputCell): number {
  if (typeof cell === "string") return cell.length + WIDTH.margin;
  return cell === null || typeof cell === "number" ? 0 : WIDTH.ofDate + WIDTH.margin;
}

export function writeXlsx(sheets: readonly OutputSheet[]): Promise<Uint8Array> {
  const written = sheets.map(({ name, headers, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: headers.map((header, column) => ({
      width: clamp(
        largest(
          rows.map((cells) => widthOf(cells[column])),
          widthOf(header),
        ),
        WIDTH.least,
        WIDTH.most,
      ),
    })),
    data: [
      headers.map((value): Cell => ({ value, fontWeight: "bold" })),
      ...rows.map((cells) => cells.map(cellOf)),
    ],
  }));
  return writeExcelFile(written).toBuffer();
}

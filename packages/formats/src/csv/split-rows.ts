import { FILE_LIMITS } from "../limits.ts";
import { refusal } from "../problems.ts";
import { refuseTableAbove } from "../size-checks.ts";
import type { Row } from "../table/sheet.ts";

/** The index of the quote that closes the one at `opening`, or -1. Two quotes together stand for one. */
function closingQuote(text: string, opening: number): number {
  let quote = text.indexOf('"', opening + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote;
}

/**
 * The rows that hold something. CSV libraries take one kind of line end and either trim every cell or none;
 * typed files mix line ends, put spaces before a quote, and indent names to show an outline.
 */
export function* splitRows(text: string, separator: string): Generator<Row> {
  const plainCell = new RegExp(`[^${separator}\\r\\n]*`, "y");
  const readPlain = (from: number): string => {
    plainCell.lastIndex = from;
    return plainCell.exec(text)?.[0] ?? "";
  };
  let cells: string[] = [];
  let number = 1;
  for (let at = 0; at <= text.length; at++) {
    let cell = readPlain(at);
    let end = at + cell.length;
    if (cell.trimStart().startsWith('"')) {
      const opening = at + cell.indexOf('"');
      const closing = closingQuote(text, opening);
      if (closing < 0) {
        const message = "A quotation mark opens a cell, and none closes it.";
        throw refusal({ code: "UNCLOSED_QUOTE", message, position: { row: number } });
      }
      const rest = readPlain(closing + 1);
      // Text that goes on after the closing quote was typed with its quotes, as in: "Big" pump.
      if (rest.trim() === "") {
        cell = text.slice(opening + 1, closing).replaceAll('""', '"');
        end = closing + 1 + rest.length;
      } else if (closing > end) {
        const message = "A quotation mark opens a cell, and the next one is not at the end of a cell.";
        throw refusal({ code: "UNCLOSED_QUOTE", message, position: { row: number } });
      }
    }
    at = end;
    refuseTableAbove("characters", cell.length);
    // A spreadsheet may pad each row with thousands of empty cells.
    if (cell !== "" || cells.length < FILE_LIMITS.columns) refuseTableAbove("columns", cells.push(cell));
    if (text[at] === separator) continue;
    if (text[at] === "\r" && text[at + 1] === "\n") at++;
    if (cells.some((content) => content.trim() !== "")) yield { number, cells };
    cells = [];
    number++;
  }
}

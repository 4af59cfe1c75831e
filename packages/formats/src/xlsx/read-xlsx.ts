import { posix } from "node:path";
import { refuseTableAbove } from "../size-checks.ts";
import type { Cell, Row, Sheet, Workbook } from "../table/sheet.ts";
import { childNamed, childrenNamed, readElements, type XmlElement } from "../xml/read-elements.ts";
import { type CellStyle, PLAIN_STYLE, readCellStyles, shownNumber } from "./cell-styles.ts";
import { damagedWorkbook, refuseAboveUnpackedLimit, unpack } from "./unpack.ts";

const SPACES_PER_INDENT = 2;
/** Pronunciation guides, which repeat a Japanese text. */
const SKIPPED = new Set(["rPh"]);

/** What every sheet's cells refer to. */
interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly CellStyle[];
  readonly countsFrom1904: boolean;
  cells: number;
  characters: number;
}

interface EditableRow extends Row {
  readonly cells: (Cell | undefined)[];
}

function elementsNamed(xml: string, name: string): XmlElement[] {
  const elements: XmlElement[] = [];
  readElements(xml, {
    wants: (candidate) => candidate === name,
    read: (element) => refuseTableAbove("rows", elements.push(element)),
  });
  return elements;
}

/** A text may come in runs, each with a font of its own, and spells control characters as `_x000D_`. */
function richText(element: XmlElement | undefined): string {
  const pieces = [element, ...childrenNamed(element, "r")].map((run) => childNamed(run, "t")?.text ?? "");
  return pieces
    .join("")
    .replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  readElements(xml, {
    wants: (name) => name === "si",
    skips: SKIPPED,
    read: (element) => refuseTableAbove("cells", strings.push(richText(element))),
  });
  return strings;
}

function columnIndexOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0] ?? "A";
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function storedValue(cell: XmlElement, style: CellStyle, shared: Shared): Cell {
  const { t: type = "n" } = cell.attributes;
  const stored = childNamed(cell, "v")?.text ?? "";
  if (type === "inlineStr") return richText(childNamed(cell, "is"));
  if (type === "s") return stored === "" ? "" : (shared.strings[Number(stored)] ?? "");
  if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
  if (type !== "n") return stored;
  // A formula that was never calculated must not pass for an empty cell.
  if (stored === "") return childNamed(cell, "f") ? `=${childNamed(cell, "f")?.text}` : "";
  return Number.isFinite(Number(stored)) ? shownNumber(Number(stored), style, shared.countsFrom1904) : stored;
}

function cellsOf(row: XmlElement, shared: Shared): (Cell | undefined)[] {
  const cells: (Cell | undefined)[] = [];
  let column = -1;
  for (const cell of childrenNamed(row, "c")) {
    const { r: reference, s: styleIndex = "0" } = cell.attributes;
    column = reference ? columnIndexOf(reference) : column + 1;
    const style = shared.styles[Number(styleIndex)] ?? PLAIN_STYLE;
    const value = storedValue(cell, style, shared);
    if (typeof value === "string" && value.trim() === "") continue;
    refuseTableAbove("columns", column + 1);
    refuseTableAbove("characters", String(value).length);
    // A shared text is stored once, and counts each time that it is used.
    shared.characters += String(value).length;
    refuseAboveUnpackedLimit(shared.characters);
    while (cells.length < column) cells.push(undefined);
    cells[column] = typeof value === "string" ? " ".repeat(style.indent * SPACES_PER_INDENT) + value : value;
  }
  shared.cells += cells.length;
  refuseTableAbove("cells", shared.cells);
  return cells;
}

/** A text that is merged down over several rows, as a phase's name often is, belongs to each of them. */
function fillMergedRows(range: string, rows: ReadonlyMap<number, EditableRow>): void {
  const [, letters = "", first, last] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? [];
  const column = columnIndexOf(letters);
  const value = rows.get(Number(first))?.cells[column];
  if (typeof value !== "string") return;
  for (let number = Number(first) + 1; number <= Number(last); number++) {
    const row = rows.get(number);
    if (!row || row.cells[column] !== undefined) return;
    while (row.cells.length < column) row.cells.push(undefined);
    row.cells[column] = value;
  }
}

function readRows(xml: string, shared: Shared): Row[] {
  const rows = new Map<number, EditableRow>();
  let number = 0;
  readElements(xml, {
    wants: (name) => name === "row" || name === "mergeCell",
    skips: SKIPPED,
    read: (element) => {
      if (element.name === "mergeCell") return fillMergedRows(element.attributes.ref ?? "", rows);
      number = Math.max(number + 1, Number.parseInt(element.attributes.r, 10) || 0);
      const cells = cellsOf(element, shared);
      if (cells.length > 0) refuseTableAbove("rows", rows.set(number, { number, cells }).size);
    },
  });
  return [...rows.values()];
}

/**
 * Reads the visible sheets. Libraries for this give values alone, and a plan's meaning is also in the
 * styles: its outline in the indents, its percentages in the number formats.
 */
export function readXlsx(bytes: Uint8Array): Workbook {
  const parts = unpack(bytes);
  // Each part is given up once, so that a thousand sheets cannot all name one large part.
  const take = (path: string): string => {
    const part = parts.get(path);
    parts.delete(path);
    return part ? new TextDecoder().decode(part) : "<missing/>";
  };
  if (!parts.has("xl/workbook.xml")) throw damagedWorkbook("it is an archive with no XLSX workbook in it");
  const workbook = take("xl/workbook.xml");
  const relations = elementsNamed(take("xl/_rels/workbook.xml.rels"), "Relationship").map(
    ({ attributes }) => ({
      id: attributes.Id,
      type: attributes.Type ?? "",
      path: posix
        .resolve("/xl", attributes.Target ?? "")
        .slice(1)
        .toLowerCase(),
    }),
  );
  const partOfType = (type: string): string =>
    take(relations.find((part) => part.type.endsWith(type))?.path ?? "");
  const paths = new Map(relations.map(({ id, path }) => [id, path]));
  const shared: Shared = {
    strings: readStrings(partOfType("/sharedStrings")),
    styles: readCellStyles(partOfType("/styles")),
    countsFrom1904: /^(1|true)$/.test(elementsNamed(workbook, "workbookPr")[0]?.attributes.date1904 ?? ""),
    cells: 0,
    characters: 0,
  };
  const visible = elementsNamed(workbook, "sheet").filter(
    ({ attributes }) => !/hidden/i.test(attributes.state),
  );
  refuseTableAbove("sheets", visible.length);
  const sheets = visible.map(({ attributes }): Sheet => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1] ?? "";
    const path = paths.get(id) ?? "";
    if (!parts.has(path)) throw damagedWorkbook("one of its sheets is missing");
    return { name: attributes.name ?? "", rows: readRows(take(path), shared) };
  });
  if (sheets.length === 0) throw damagedWorkbook("it has no visible sheet");
  return { sheets };
}

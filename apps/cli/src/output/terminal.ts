import stringWidth from "string-width";

/** Control characters in a user's text could redraw the terminal, so they print as spaces. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

export function printJson(document: unknown): void {
  console.log(JSON.stringify(document, null, process.stdout.isTTY ? 2 : 0));
}

/** Prints the sections that are not empty, with a blank line between them. */
export function printSections(...sections: readonly string[]): void {
  console.log(sections.filter(Boolean).join("\n\n"));
}

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  readonly align?: "right";
  /** Never shortened. For a sentence in the last column. */
  readonly whole?: boolean;
}

const WIDEST_CELL = 48;

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > WIDEST_CELL ? `${characters.slice(0, WIDEST_CELL - 1).join("")}…` : text;
}

/** Empty when there are no rows. */
export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  if (rows.length === 0) return "";
  const titles = columns.map((column) => column.title);
  const body = rows.map((row) =>
    columns.map(({ cell, whole }) => plain(whole ? cell(row) : shortened(cell(row)))),
  );
  const widths = titles.map((title, column) =>
    body.reduce((width, cells) => Math.max(width, stringWidth(cells[column])), stringWidth(title)),
  );
  const pad = (cell: string, column: number): string => {
    const padding = " ".repeat(widths[column] - stringWidth(cell));
    return columns[column].align === "right" ? padding + cell : cell + padding;
  };
  const rule = widths.map((width) => "─".repeat(Math.min(width, WIDEST_CELL)));
  return [titles, rule, ...body].map((cells) => cells.map(pad).join("  ").trimEnd()).join("\n");
}

export function facts(pairs: readonly (readonly [label: string, value: string])[]): string {
  const width = Math.max(...pairs.map(([label]) => label.length));
  return pairs.map(([label, value]) => `${label.padEnd(width)}  ${plain(value)}`).join("\n");
}

export function titled(title: string, section: string): string {
  return section && `${title}\n${section}`;
}

const NO_VALUE = "–";

export function decimal(value: number | null, digits = 1): string {
  if (value === null) return NO_VALUE;
  // Adding 0 turns a rounded −0 into 0.
  return (Number(value.toFixed(digits)) + 0).toFixed(digits);
}

/** At most two decimals, and none that are only zeros. */
export function amount(value: number | null): string {
  return value === null ? NO_VALUE : String(Number(value.toFixed(2)));
}

/** An amount with its unit: "1 day", "2.5 days". */
export function counted(value: number, unit: string): string {
  const count = amount(value);
  return `${count} ${unit}${count === "1" ? "" : "s"}`;
}

export function percent(share: number | null): string {
  return share === null ? NO_VALUE : `${decimal(100 * share, 0)}%`;
}

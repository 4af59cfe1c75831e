import type { LocalDateTime } from "@tautline/engine";

export type OutputCell = string | number | { readonly date: LocalDateTime } | null;

/** A table to write, in either format. */
export interface OutputSheet {
  readonly name: string;
  readonly headers: readonly string[];
  readonly rows: readonly (readonly OutputCell[])[];
}

export interface OutputColumn<Item> {
  readonly header: string;
  readonly cell: (item: Item, index: number) => OutputCell | undefined;
  /** Whether to leave the column out when it is empty. */
  readonly isOptional?: boolean;
}

export function dateCell(date: LocalDateTime | undefined): OutputCell {
  return date === undefined ? null : { date };
}

/** For a figure that was worked out, whose last digits are noise. */
export function rounded(value: number | null): number | null {
  return value === null ? null : Math.round(value * 1e4) / 1e4 + 0;
}

export function yesOrNo(answer: boolean): string {
  return answer ? "Yes" : "No";
}

export function sheetOf<Item>(
  name: string,
  items: readonly Item[],
  columns: readonly OutputColumn<Item>[],
): OutputSheet {
  const filled = columns
    .map((column) => ({ ...column, cells: items.map((item, index) => column.cell(item, index) ?? null) }))
    .filter(({ isOptional, cells }) => !isOptional || cells.some((cell) => cell !== null));
  return {
    name,
    headers: filled.map((column) => column.header),
    rows: items.map((_, index) => filled.map((column) => column.cells[index])),
  };
}

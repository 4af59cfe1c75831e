/** Shares as the percentages that a form's field holds: "25, 50, 75". */
export function showPercents(shares: readonly number[]): string {
  return shares.map((share) => Number((share * 100).toFixed(6))).join(", ");
}

export function readPercents(text: string): number[] {
  return (text.match(/[^\s,;%]+/g) ?? []).map((percent) => Number(percent) / 100);
}

/** The `pattern` of a field that holds a list of percentages. */
export const PERCENTS_PATTERN = String.raw`\s*(\d+(\.\d+)?([ ,;%]+|$))+`;

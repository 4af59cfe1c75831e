/** A figure to at most one decimal, or two where one would show as 0. */
export function figure(value: number): string {
  return String(Number(value.toFixed(Math.abs(value) < 0.1 ? 2 : 1)));
}

export function days(value: number): string {
  const count = figure(value);
  return count === "1" ? "1 day" : `${count} days`;
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

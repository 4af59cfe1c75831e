import { formatDate, formatDayMonth } from "./dates.ts";

/** "3 Mar – 9 Apr 2027", or one date when both are the same. */
export function formatDates(from: string, to: string): string {
  if (from === to) return formatDate(from);
  const isSameYear = from.slice(0, 4) === to.slice(0, 4);
  return `${isSameYear ? formatDayMonth(from) : formatDate(from)} – ${formatDate(to)}`;
}

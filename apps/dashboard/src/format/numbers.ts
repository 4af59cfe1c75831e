import { NOTHING } from "./dates.ts";

type Figure = number | null | undefined;

const formats = new Map<number, Intl.NumberFormat>();

/** Grouped, with at most `decimals` decimals and a true minus sign. */
export function formatNumber(value: Figure, decimals = 1): string {
  if (value === null || value === undefined) return NOTHING;
  const format =
    formats.get(decimals) ??
    new Intl.NumberFormat("en", { maximumFractionDigits: decimals, signDisplay: "negative" });
  formats.set(decimals, format);
  return format.format(value).replace("-", "−");
}

/** "+1.5", "−2", "0" */
export function formatSigned(value: Figure, decimals = 1): string {
  const text = formatNumber(value, decimals);
  return (value ?? 0) > 0 && text !== "0" ? `+${text}` : text;
}

/** "84%" from 0.84. */
export function formatPercent(share: Figure): string {
  return share === null || share === undefined ? NOTHING : `${formatNumber(share * 100, 0)}%`;
}

/** A simulated chance is never certain, so its ends read "<1%" and ">99%". */
export function formatChance(probability: Figure): string {
  if (probability === null || probability === undefined) return NOTHING;
  if (probability < 0.005) return "<1%";
  return probability >= 0.995 ? ">99%" : formatPercent(probability);
}

/** "1 task", "1,200 tasks", and "0.02 days" where one decimal would show as 0. */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  const text = formatNumber(count, Math.abs(count) < 0.05 ? 2 : 1);
  return `${text} ${text === "1" ? noun : plural}`;
}

/** "1 day", "2.5 days" */
export function formatDays(days: Figure): string {
  return days === null || days === undefined ? NOTHING : formatCount(days, "day");
}

/** "12.5K", for an axis. */
export function formatCompact(value: number): string {
  return new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 1 }).format(value);
}

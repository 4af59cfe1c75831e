import { addDates, formatDayMonth, formatMonth, toUtc } from "../../format/dates.ts";
import { dateAtPosition, positionOfDate, type Span } from "./time-axis.ts";

export const ROW_HEIGHT = 28;
export const HEADER_HEIGHT = 44;

export const ZOOMS = [
  { value: "fit", label: "Fit" },
  { value: "months", label: "Months" },
  { value: "weeks", label: "Weeks" },
  { value: "days", label: "Days" },
] as const;
export type Zoom = (typeof ZOOMS)[number]["value"];

const PIXELS_PER_DATE = { months: 3.5, weeks: 11, days: 32 };
const LEFT_MARGIN = 20;
/** Room for the label that follows the last bar. */
const RIGHT_MARGIN = 96;

/** Where the calendar lies in the chart, in pixels from its left edge. */
export interface Scale {
  readonly pixelsPerDate: number;
  readonly width: number;
  readonly x: (position: number) => number;
  readonly positionAt: (x: number) => number;
}

export function scaleOf(span: Span, zoom: Zoom, visibleWidth: number): Scale {
  const dates = Math.max(1, span.to - span.from);
  const room = Math.max(visibleWidth / 2, visibleWidth - LEFT_MARGIN - RIGHT_MARGIN);
  const pixelsPerDate = zoom === "fit" ? room / dates : PIXELS_PER_DATE[zoom];
  return {
    pixelsPerDate,
    width: Math.max(
      visibleWidth,
      Math.floor(zoom === "fit" ? 0 : LEFT_MARGIN + dates * pixelsPerDate + RIGHT_MARGIN),
    ),
    x: (position) => LEFT_MARGIN + (position - span.from) * pixelsPerDate,
    positionAt: (x) => span.from + (x - LEFT_MARGIN) / pixelsPerDate,
  };
}

export interface Period extends Span {
  readonly label: string;
}

interface Unit {
  readonly startOf: (date: string) => string;
  /** Reaches into the next period from the start of any. */
  readonly longest: number;
  readonly label: (date: string) => string;
}

const monthOf = (date: string): number => toUtc(date).getUTCMonth();
const DAY: Unit = { startOf: (date) => date, longest: 1, label: (date) => `${toUtc(date).getUTCDate()}` };
const WEEK: Unit = {
  startOf: (date) => addDates(date, -((toUtc(date).getUTCDay() + 6) % 7)),
  longest: 7,
  label: DAY.label,
};
const MONTH: Unit = { startOf: (date) => `${date.slice(0, 8)}01`, longest: 31, label: formatMonth };
const SHORT_MONTH: Unit = { ...MONTH, label: (date) => formatDayMonth(date).split(" ")[1] };
const QUARTER: Unit = {
  startOf: (date) => `${date.slice(0, 5)}${["01", "04", "07", "10"][Math.floor(monthOf(date) / 3)]}-01`,
  longest: 92,
  label: (date) => `Q${monthOf(date) / 3 + 1}`,
};
const YEAR: Unit = {
  startOf: (date) => `${date.slice(0, 4)}-01-01`,
  longest: 366,
  label: (date) => date.slice(0, 4),
};

/** Each pair is used from the given pixels per date upwards. */
const TIERS: readonly (readonly [least: number, upper: Unit, lower: Unit])[] = [
  [20, MONTH, DAY],
  [3.6, MONTH, WEEK],
  [1, YEAR, SHORT_MONTH],
  [0, YEAR, QUARTER],
];

function periodsOf({ startOf, longest, label }: Unit, { from, to }: Span): Period[] {
  const periods: Period[] = [];
  let date = startOf(dateAtPosition(from));
  while (positionOfDate(date) < to) {
    const next = startOf(addDates(date, longest));
    periods.push({ from: positionOfDate(date), to: positionOfDate(next), label: label(date) });
    date = next;
  }
  return periods;
}

/** The two rows of the header, over the part of the calendar that is drawn. */
export function headerPeriods(pixelsPerDate: number, drawn: Span): { upper: Period[]; lower: Period[] } {
  const [, upper, lower] = TIERS.find(([least]) => pixelsPerDate >= least) ?? TIERS[0];
  return { upper: periodsOf(upper, drawn), lower: periodsOf(lower, drawn) };
}

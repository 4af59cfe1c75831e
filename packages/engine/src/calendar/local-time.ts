/** `YYYY-MM-DD`, on the project's own wall clock. */
export type LocalDate = string;

/** A bare `YYYY-MM-DD`, or `YYYY-MM-DDTHH:mm` with optional seconds, on the project's own wall clock. */
export type LocalDateTime = string;

export const MINUTES_PER_DATE = 24 * 60;
const MILLISECONDS_PER_DATE = MINUTES_PER_DATE * 60_000;
const LOCAL_DATE_TIME = /^(\d{4})-(\d{2})-(\d{2})(?:T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?$/;
const FIRST_YEAR = 1900;

export interface WallTime {
  /** Dates since 1970-01-01. */
  readonly dateNumber: number;
  /** Minutes since midnight, or null for a bare date. */
  readonly minute: number | null;
}

/** Null when the text is not a real date, such as 30 February. */
export function parseLocal(text: string): WallTime | null {
  const match = LOCAL_DATE_TIME.exec(text);
  if (!match) return null;
  const [year, month, day, hour, minute] = match.slice(1, 6).map(Number);
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (year < FIRST_YEAR || midnight.getUTCMonth() !== month - 1) return null;
  return {
    dateNumber: midnight.getTime() / MILLISECONDS_PER_DATE,
    minute: match[4] === undefined ? null : hour * 60 + minute + Number(match[6] ?? 0) / 60,
  };
}

/** For text that has been validated. */
export function wallTimeOf(text: LocalDateTime): WallTime {
  const time = parseLocal(text);
  if (!time) throw new RangeError(`"${text}" is not a local date or date and time`);
  return time;
}

export function isLocalDateTime(text: string): boolean {
  return parseLocal(text) !== null;
}

export function isLocalDate(text: string): boolean {
  return parseLocal(text)?.minute === null;
}

export function formatDate(dateNumber: number): LocalDate {
  return new Date(dateNumber * MILLISECONDS_PER_DATE).toISOString().slice(0, 10);
}

export function formatDateTime(dateNumber: number, minute: number): LocalDateTime {
  return new Date(dateNumber * MILLISECONDS_PER_DATE + Math.round(minute) * 60_000)
    .toISOString()
    .slice(0, 16);
}

export function dateOf(time: LocalDateTime): LocalDate {
  return time.slice(0, 10);
}

/** Moves a date by calendar dates, keeping any time of day. */
export function addDates(time: LocalDateTime, count: number): LocalDateTime {
  return formatDate(wallTimeOf(time).dateNumber + count) + time.slice(10);
}

/** Monday is 0. */
export function weekdayOf(dateNumber: number): number {
  const THURSDAY = 3;
  return (((dateNumber + THURSDAY) % 7) + 7) % 7;
}

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

const wallClocks = new Map<string, Intl.DateTimeFormat>();

/** What a wall clock in the zone shows at an instant. */
export function localDateTimeAt(instant: Date, timeZone: string): LocalDateTime {
  let wallClock = wallClocks.get(timeZone);
  if (!wallClock) {
    const twoDigits = { month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit" } as const;
    wallClock = new Intl.DateTimeFormat("en", { timeZone, hourCycle: "h23", year: "numeric", ...twoDigits });
    wallClocks.set(timeZone, wallClock);
  }
  const parts = Object.fromEntries(wallClock.formatToParts(instant).map(({ type, value }) => [type, value]));
  return `${parts.year}-${parts.month}-${parts.day}T${parts.hour}:${parts.minute}`;
}

import {
  formatDateTime,
  isLocalDateTime,
  type LocalDateTime,
  localDateTimeAt,
  MINUTES_PER_DATE,
  wallTimeOf,
  weekdayOf,
} from "@tautline/engine";
import type { DateOrder } from "../../options.ts";
import { simplify, vocabulary } from "../../text/words.ts";

const monthOf = vocabulary({
  "1": "jan, january, ene, enero, janv, janvier, januar, jänner, janeiro",
  "2": "feb, february, febrero, fév, févr, février, februar, fevereiro",
  "3": "mar, march, marzo, mars, mär, märz, mrz, março",
  "4": "apr, april, abr, abril, avr, avril",
  "5": "may, mayo, mai, maio",
  "6": "jun, june, junio, juin, juni, junho",
  "7": "jul, july, julio, juil, juillet, juli, julho",
  "8": "aug, august, ago, agosto, aoû, août",
  "9": "sep, sept, september, septiembre, septembre, set, setembro",
  "10": "oct, october, octubre, octobre, okt, oktober, out, outubro",
  "11": "nov, november, noviembre, novembre, novembro",
  "12": "dec, december, dic, diciembre, décembre, dez, dezember, dezembro",
});

/** Gives Monday as "0". */
export const weekdayNamed = vocabulary({
  "0": "mon, monday, lun, lunes, lundi, mo, montag, seg, segunda",
  "1": "tue, tues, tuesday, mar, martes, mardi, di, die, dienstag, ter, terça",
  "2": "wed, wednesday, mié, miércoles, mer, mercredi, mi, mit, mittwoch, qua, quarta",
  "3": "thu, thur, thurs, thursday, jue, jueves, jeu, jeudi, do, don, donnerstag, qui, quinta",
  "4": "fri, friday, vie, viernes, ven, vendredi, fr, fre, freitag, sex, sexta",
  "5": "sat, saturday, sáb, sábado, sam, samedi, sa, samstag",
  "6": "sun, sunday, dom, domingo, dim, dimanche, so, son, sonntag",
});

const LONGEST_DATE = 70;
const TIME =
  /(?:t|,? )(\d{1,2})[:h](\d{2})(?::(\d{2})(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(z|utc|[+-]\d{2}(?::?\d{2})?)?$/;
const FILLER = /^(de|del|of|st|nd|rd|th|er|feira|at|a|um|[年月日])$/;
/** The spreadsheet serial numbers of 1954 to 2118. Any other bare number is a mistake. */
const SERIALS = { first: 20_000, last: 80_000, of1970: 25_569 };

/** A date as it was written, before its day and month are told apart. */
export interface WrittenDate {
  readonly fields: readonly [string, string, string];
  /** Set where the writing leaves no doubt. */
  readonly order?: DateOrder;
  readonly isDotted: boolean;
  readonly weekday?: number;
  /** Empty, or `THH:mm` with optional seconds. */
  readonly time: string;
  /** Set for an instant: `Z` or `+HH:mm`. */
  readonly offset?: string;
}

function twoDigits(value: string | number): string {
  return String(value).padStart(2, "0");
}

/** A spreadsheet cannot tell midnight from no time at all, and means the latter. */
export function dateOfSerial(serial: number): LocalDateTime {
  const minutes = Math.round((serial - SERIALS.of1970) * MINUTES_PER_DATE);
  return formatDateTime(0, minutes).replace("T00:00", "");
}

function clockOf([, hour, minute, second, half, zone]: RegExpExecArray): Pick<
  WrittenDate,
  "time" | "offset"
> {
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const time = `T${twoDigits(hours)}:${minute}${second && second !== "00" ? `:${second}` : ""}`;
  if (!zone) return { time };
  const digits = zone.replace(":", "");
  return { time, offset: /^[+-]/.test(zone) ? `${digits.slice(0, 3)}:${digits.slice(3) || "00"}` : "Z" };
}

function fieldsOf(words: readonly string[]): Pick<WrittenDate, "fields" | "order"> | null {
  const [first, second, third] = words.map((word) => (/^\d+$/.test(word) ? word : monthOf(word)));
  if (words.length !== 3 || !first || !second || !third || third !== words[2]) return null;
  const fields = [first, second, third] as const;
  if (first !== words[0]) return second === words[1] ? { fields, order: "MONTH_FIRST" } : null;
  if (first.length === 4) return { fields, order: "YEAR_FIRST" };
  return second === words[1] ? { fields } : { fields, order: "DAY_FIRST" };
}

/** Null when the text is not a date in any order. */
export function parseWrittenDate(text: string): WrittenDate | null {
  if (text.length > LONGEST_DATE) return null;
  // Primavera marks an actual date with "A" and a constrained one with a star.
  const simple = simplify(text).replace(/( a| ?\*)$/, "");
  const serial = /^\d{5}([.,]\d+)?$/.test(simple) ? Number(simple.replace(",", ".")) : 0;
  if (serial >= SERIALS.first && serial <= SERIALS.last) return parseWrittenDate(dateOfSerial(serial));
  const clock = TIME.exec(simple);
  const date = simple.slice(0, clock?.index).replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
  const words = (date.match(/\d+|\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  const weekday = words.length === 4 ? weekdayNamed(words[0]) : undefined;
  const fields = fieldsOf(weekday === undefined ? words : words.slice(1));
  if (!fields) return null;
  return {
    ...fields,
    ...(clock ? clockOf(clock) : { time: "" }),
    isDotted: /\d\. ?\d+\./.test(date),
    weekday: weekday === undefined ? undefined : Number(weekday),
  };
}

function fullYear(year: string): string {
  if (year.length !== 2) return year;
  return `${Number(year) < 70 ? 20 : 19}${year}`;
}

/** Null when there is no such date in that order. An instant is moved to the zone, if one is given. */
export function dateIn(written: WrittenDate, order: DateOrder, timeZone?: string): LocalDateTime | null {
  const [first, second, third] = written.fields;
  const [year, month, day] = {
    DAY_FIRST: [third, second, first],
    MONTH_FIRST: [third, first, second],
    YEAR_FIRST: [first, second, third],
  }[written.order ?? order];
  const date = `${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;
  const time = written.time === "T00:00" || written.time === "T24:00" ? "" : written.time;
  if (!isLocalDateTime(date + time)) return null;
  if (!written.offset || !timeZone || !time) return date + time;
  const instant = new Date(date + time + written.offset);
  const local = Number.isNaN(instant.getTime()) ? "" : localDateTimeAt(instant, timeZone);
  return isLocalDateTime(local) ? local : null;
}

export function fitsItsWeekday(written: WrittenDate, order: DateOrder): boolean {
  const date = dateIn(written, order);
  if (date === null) return false;
  return written.weekday === undefined || written.weekday === weekdayOf(wallTimeOf(date).dateNumber);
}

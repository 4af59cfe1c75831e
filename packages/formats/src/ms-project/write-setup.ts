import { addDates, type Calendar, type Resource, type WorkingPeriod } from "@tautline/engine";
import type { XmlContent } from "../xml/write-elements.ts";
import { ALWAYS, WORK_RESOURCE } from "./codes.ts";

export const CALENDAR_UID = 1;

function hoursOf(periods: readonly WorkingPeriod[]): XmlContent {
  const times = periods.map(({ from, to }) => ({
    FromTime: `${from}:00`,
    ToTime: `${to.replace("24:", "00:")}:00`,
  }));
  return {
    DayWorking: times.length > 0,
    WorkingTimes: times.length > 0 ? { WorkingTime: times } : undefined,
  };
}

/** Cuts time wherever a range begins or ends, and gives each piece the last range that covers it, if any. */
function piecesOf<Range extends { readonly from: string; readonly to?: string }>(
  ranges: readonly Range[],
): { from: string; to: string; range?: Range }[] {
  const edges = ranges.flatMap(({ from, to }) => (to === undefined ? [from] : [from, addDates(to, 1)]));
  const starts = [...new Set([ALWAYS.from, ...edges])].sort();
  return starts.map((from, index) => ({
    from,
    to: index + 1 < starts.length ? addDates(starts[index + 1], -1) : [from, ALWAYS.to].sort()[1],
    range: ranges.findLast((range) => range.from <= from && from <= (range.to ?? from)),
  }));
}

/** MS Project refuses exceptions that overlap. */
export function calendarContent({ week, exceptions }: Calendar): XmlContent {
  const pieces = piecesOf(exceptions).flatMap(({ from, to, range }) =>
    range ? [{ ...range, from, to }] : [],
  );
  return {
    UID: CALENDAR_UID,
    Name: "Standard",
    IsBaseCalendar: true,
    BaseCalendarUID: -1,
    WeekDays: {
      WeekDay: [1, 2, 3, 4, 5, 6, 7].map((day) => ({ DayType: day, ...hoursOf(week[(day + 5) % 7]) })),
    },
    Exceptions: {
      Exception: pieces.map(({ name, from, to, periods }) => ({
        EnteredByOccurrences: false,
        TimePeriod: { FromDate: `${from}T00:00:00`, ToDate: `${to}T23:59:00` },
        Occurrences: 1,
        Name: name,
        Type: 1,
        ...hoursOf(periods),
      })),
    },
  };
}

export function resourceContent(
  { name, capacity, capacityChanges, contact }: Resource,
  uid: number,
): XmlContent {
  const periods = piecesOf(capacityChanges).map(({ from, to, range }) => ({
    AvailableFrom: `${from}T00:00:00`,
    AvailableTo: `${to}T23:59:00`,
    AvailableUnits: range?.capacity ?? capacity,
  }));
  return {
    UID: uid,
    ID: uid,
    Name: name,
    Type: WORK_RESOURCE,
    IsNull: false,
    EmailAddress: contact,
    MaxUnits: capacity,
    AvailabilityPeriods: capacityChanges.length > 0 ? { AvailabilityPeriod: periods } : undefined,
  };
}

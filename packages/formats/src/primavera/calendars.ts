import { type CalendarException, minuteOf, sum, type WorkingPeriod } from "@tautline/engine";
import { remembered } from "../collections.ts";
import { dateBudget, isUsable, periodsOf, type WorkingTime } from "../draft/calendars.ts";
import type { Fields } from "../draft/fields.ts";
import { dateOfSerial } from "../table/values/dates.ts";

/** A calendar's data is nested brackets, in which each item opens as `(0||name(attributes)(`. */
const ITEM = /\(\d{1,4}\|\|(\w{1,40})\(([^()]{0,200})\)/g;

type Hours = Omit<WorkingTime, "hoursPerDay">;

function parseCalendarData(data: string): Hours {
  const week = Array.from({ length: 7 }, (): WorkingPeriod[] => []);
  const exceptions: CalendarException[] = [];
  let section = "";
  let periods: WorkingPeriod[] = [];
  for (const [, name, attributes] of data.matchAll(ITEM)) {
    const [from, to, serial] = [/s\|([^|]+)/, /f\|([^|]+)/, /d\|(\d{1,5})\b/].map(
      (field) => field.exec(attributes)?.[1],
    );
    if (/^\D/.test(name)) {
      section = name;
      periods = [];
    } else if (from && to) {
      periods.push({ from, to });
    } else if (section === "DaysOfWeek") {
      // The file has Sunday as 1.
      periods = week[(Number(name) + 5) % 7] ?? [];
    } else if (section === "Exceptions" && Number(serial) > 1) {
      const date = dateOfSerial(Number(serial));
      periods = [];
      exceptions.push({ from: date, to: date, periods });
    }
  }
  return {
    week: week.map(periodsOf),
    exceptions: exceptions
      .map((exception) => ({ ...exception, periods: periodsOf(exception.periods) }))
      .sort((a, b) => a.from.localeCompare(b.from)),
  };
}

function longestDay({ week }: Hours): number {
  return (
    Math.max(...week.map((periods) => sum(periods.map(({ from, to }) => minuteOf(to) - minuteOf(from))))) / 60
  );
}

/** Finds a calendar by its ID, with the holidays that it takes from its base. Null if it is missing or has no hours. */
export function calendarFinder(records: readonly Fields[]): (id: string) => WorkingTime | null {
  const byId = new Map(records.map((record) => [record.text("clndr_id"), record]));
  const hoursOf = remembered((id: string) => parseCalendarData(byId.get(id)?.text("clndr_data") ?? ""));
  const spend = dateBudget();
  return remembered((id) => {
    const record = byId.get(id);
    if (!record) return null;
    const own = hoursOf(id);
    const base = hoursOf(record.text("base_clndr_id"));
    const hours = {
      week: longestDay(own) > 0 ? own.week : base.week,
      exceptions: [
        ...new Map([...base.exceptions, ...own.exceptions].map((one) => [one.from, one])).values(),
      ],
    };
    spend(hours.exceptions.length);
    const calendar = { hoursPerDay: record.number("day_hr_cnt") || longestDay(hours), ...hours };
    return isUsable(calendar) ? calendar : null;
  });
}

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_CALENDAR } from "./calendar.ts";
import { addDates, isLocalDate, isLocalDateTime, localDateTimeAt } from "./local-time.ts";
import { Timeline } from "./timeline.ts";
import { validateCalendar } from "./validate-calendar.ts";

const office = new Timeline(DEFAULT_CALENDAR, "2024-01-01");
const split = [
  { from: "08:00", to: "12:00" },
  { from: "13:00", to: "17:00" },
];
const site = {
  ...DEFAULT_CALENDAR,
  week: [split, split, split, split, [{ from: "08:00", to: "12:00" }], [], []],
  exceptions: [
    { from: "2024-01-08", to: "2024-01-10", periods: [] },
    { from: "2024-01-09", to: "2024-01-09", periods: [{ from: "00:00", to: "24:00" }] },
  ],
};

describe("a timeline", () => {
  test("starts and finishes a one-day task on the same Monday", () => {
    expect([office.toDate(5, "start"), office.toDate(6, "finish")]).toEqual(["2024-01-08", "2024-01-08"]);
  });

  test("reads a bare date as the start of its day or the end", () => {
    expect([office.toDay("2024-01-05", "start"), office.toDay("2024-01-05", "finish")]).toEqual([4, 5]);
    expect([office.toDay("2024-01-06", "start"), office.toDay("2024-01-07", "finish")]).toEqual([5, 5]);
  });

  test("tells Friday evening from Monday morning", () => {
    expect(office.toDateTime(5, "finish")).toBe("2024-01-05T17:00");
    expect(office.toDateTime(5, "start")).toBe("2024-01-08T09:00");
    expect(office.toDateTime(0, "finish")).toBe("2024-01-01T09:00");
  });

  test("follows breaks, short days and exceptions, the later of which wins", () => {
    const timeline = new Timeline(site, "2024-01-01");
    expect(timeline.toDateTime(0.5, "start")).toBe("2024-01-01T13:00");
    expect(timeline.toDay("2024-01-08", "finish")).toBe(4.5);
    expect(timeline.toDay("2024-01-10", "finish")).toBe(7.5);
    expect(timeline.toDate(7.5, "finish")).toBe("2024-01-09");
    expect(timeline.toDate(7.5, "start")).toBe("2024-01-11");
  });

  test("counts elapsed days through a weekend", () => {
    expect(office.afterElapsed(5, "finish", 2)).toBe(5);
    expect(office.afterElapsed(4, "start", 4)).toBe(6);
  });

  test("turns any working minute into a time and back", () => {
    const timeline = new Timeline(site, "2024-01-03T10:30");
    const edges = fc.constantFrom("start", "finish");
    fc.assert(
      fc.property(fc.integer({ min: -5000, max: 500_000 }), edges, (minutes, edge) => {
        const day = minutes / 480;
        expect(timeline.toDay(timeline.toDateTime(day, edge), edge)).toBeCloseTo(day, 9);
        expect(timeline.toDay(timeline.toShortestText(day, edge), edge)).toBeCloseTo(day, 9);
      }),
    );
  });

  test("agrees with counting weekdays one by one", () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 800 }), (dates) => {
        const weekdays = Array.from({ length: dates }, (_, date) => date % 7).filter(
          (weekday) => weekday < 5,
        );
        expect(office.toDay(addDates("2024-01-01", dates), "start")).toBe(weekdays.length);
      }),
    );
  });
});

test("only real dates are dates", () => {
  expect(
    ["2024-02-29", "2023-02-29", "2024-13-01", "2024-01-00", "2024-01-01T09:00"].map(isLocalDate),
  ).toEqual([true, false, false, false, false]);
  expect(["2024-01-01T23:59:59", "2024-01-01T24:00", "2024-01-01T09:00Z"].map(isLocalDateTime)).toEqual([
    true,
    false,
    false,
  ]);
});

test("today depends on the project's zone", () => {
  const instant = new Date("2024-03-10T13:00:00Z");
  expect(localDateTimeAt(instant, "Australia/Sydney")).toBe("2024-03-11T00:00");
  expect(localDateTimeAt(instant, "America/Los_Angeles")).toBe("2024-03-10T06:00");
});

test("a bad calendar is told all that is wrong with it", () => {
  const problems = validateCalendar({
    timeZone: "Mars/Olympus",
    hoursPerDay: 0,
    week: [[{ from: "9:00", to: "17:00" }], [...split, { from: "11:00", to: "12:30" }], [], [], [], [], []],
    exceptions: [{ from: "2024-02-02", to: "2024-02-01", periods: [] }],
  });
  expect(problems.map(({ path }) => path.join("."))).toEqual([
    "calendar.timeZone",
    "calendar.hoursPerDay",
    "calendar.week.0",
    "calendar.week.1",
    "calendar.exceptions.0",
  ]);
  expect(validateCalendar(site)).toEqual([]);
});

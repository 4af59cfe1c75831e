import { afterEach, describe, expect, test, vi } from "vitest";
import {
  addDates,
  datesBetween,
  formatDate,
  formatDateTime,
  formatInstant,
  formatLongDate,
  toUtc,
} from "./dates.ts";

afterEach(() => vi.unstubAllEnvs());

describe.each(["Australia/Sydney", "America/Los_Angeles", "UTC"])("in %s", (zone) => {
  test("a project's dates and times read the same, even in the hour that daylight saving skips", () => {
    vi.stubEnv("TZ", zone);
    expect(formatDate("2027-01-01")).toBe("1 Jan 2027");
    expect(formatDateTime("2027-03-14T02:30")).toBe("14 Mar 2027, 02:30");
    expect(toUtc("2027-10-03T02:30").toISOString()).toBe("2027-10-03T02:30:00.000Z");
  });

  test("days are whole across both changes of the clocks", () => {
    vi.stubEnv("TZ", zone);
    expect(datesBetween("2027-03-13", "2027-04-05T17:00")).toBe(23);
    expect(addDates("2027-10-02", 37)).toBe("2027-11-08");
  });
});

test("an instant is shown on the reader's own clock", () => {
  vi.stubEnv("TZ", "Australia/Sydney");
  expect(formatInstant("2027-01-01T20:00:00.000Z")).toBe("2 Jan 2027, 07:00");
});

test("a long date names its year only when it is far off", () => {
  expect(formatLongDate("2027-03-09", "2026-12-21")).toBe("9 March");
  expect(formatLongDate("2028-03-09", "2027-01-04")).toBe("9 March 2028");
});

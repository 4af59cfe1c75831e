import type { Calendar, CalendarException, WorkingPeriod } from "@tautline/engine";
import { builder } from "../../graphql/builder.ts";

const PERIOD = {
  itself: "Working hours within one date.",
  from: "When work begins, as `HH:mm`.",
  to: "When work ends, as `HH:mm`, and at the latest `24:00`.",
};
const EXCEPTION = {
  itself: "Dates whose hours replace the week's. Of two that overlap, the later in the list wins.",
  name: "What it is for, such as a holiday's name.",
  from: "The first date.",
  to: "The last date.",
  periods: "The working hours on each of the dates. Empty for a holiday.",
};
const CALENDAR = {
  itself: "Turns working days into dates.",
  timeZone: "An IANA name, such as `Europe/Paris`. It says when today begins.",
  hoursPerDay: "The working hours that make one working day.",
  week: "Seven lists of working hours, Monday first.",
  exceptions: "Holidays, and other dates with hours of their own.",
};

const WorkingPeriodType = builder.objectRef<WorkingPeriod>("WorkingPeriod").implement({
  description: PERIOD.itself,
  fields: (t) => ({
    from: t.exposeString("from", { description: PERIOD.from }),
    to: t.exposeString("to", { description: PERIOD.to }),
  }),
});

const WorkingPeriodInput = builder.inputType("WorkingPeriodInput", {
  description: PERIOD.itself,
  fields: (t) => ({
    from: t.string({ description: PERIOD.from }),
    to: t.string({ description: PERIOD.to }),
  }),
});

const CalendarExceptionType = builder.objectRef<CalendarException>("CalendarException").implement({
  description: EXCEPTION.itself,
  fields: (t) => ({
    name: t.exposeString("name", { nullable: true, description: EXCEPTION.name }),
    from: t.expose("from", { type: "LocalDate", description: EXCEPTION.from }),
    to: t.expose("to", { type: "LocalDate", description: EXCEPTION.to }),
    periods: t.expose("periods", { type: [WorkingPeriodType], description: EXCEPTION.periods }),
  }),
});

const CalendarExceptionInput = builder.inputType("CalendarExceptionInput", {
  description: EXCEPTION.itself,
  fields: (t) => ({
    name: t.string({ required: false, description: EXCEPTION.name }),
    from: t.field({ type: "LocalDate", description: EXCEPTION.from }),
    to: t.field({ type: "LocalDate", description: EXCEPTION.to }),
    periods: t.field({ type: [WorkingPeriodInput], defaultValue: [], description: EXCEPTION.periods }),
  }),
});

export const CalendarType = builder.objectRef<Calendar>("Calendar").implement({
  description: CALENDAR.itself,
  fields: (t) => ({
    timeZone: t.exposeString("timeZone", { description: CALENDAR.timeZone }),
    hoursPerDay: t.exposeFloat("hoursPerDay", { description: CALENDAR.hoursPerDay }),
    week: t.field({
      type: t.listRef(t.listRef(WorkingPeriodType)),
      description: CALENDAR.week,
      resolve: ({ week }) => week,
    }),
    exceptions: t.expose("exceptions", { type: [CalendarExceptionType], description: CALENDAR.exceptions }),
  }),
});

export const CalendarInput = builder.inputType("CalendarInput", {
  description: CALENDAR.itself,
  fields: (t) => ({
    timeZone: t.string({ description: CALENDAR.timeZone }),
    hoursPerDay: t.float({ description: CALENDAR.hoursPerDay }),
    week: t.field({ type: t.listRef(t.listRef(WorkingPeriodInput)), description: CALENDAR.week }),
    exceptions: t.field({
      type: [CalendarExceptionInput],
      defaultValue: [],
      description: CALENDAR.exceptions,
    }),
  }),
});

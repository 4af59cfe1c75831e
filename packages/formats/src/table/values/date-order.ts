import { largest } from "@tautline/engine";
import type { DateOrder } from "../../options.ts";
import { dateIn, fitsItsWeekday, type WrittenDate } from "./dates.ts";

/** With two-digit years last, a plan would span more years than this only if they are really days. */
const MOST_YEARS = 10;

function spread(dates: readonly WrittenDate[], field: number): number {
  const values = dates.map((date) => Number(date.fields[field]));
  return largest(values) + largest(values.map((value) => -value));
}

/**
 * The orders that best fit all of a file's dates, leaving out any that reads them as another does.
 * More than one means that the file is ambiguous.
 */
export function likelyOrders(written: readonly WrittenDate[]): DateOrder[] {
  const dates = written.filter((date) => date.order === undefined);
  const fits = (order: DateOrder): number =>
    dates.filter((date) => dateIn(date, order) !== null).length +
    dates.filter((date) => fitsItsWeekday(date, order)).length;
  // Nobody writes the month first with dots.
  const yearLast: DateOrder[] = dates.every((date) => date.isDotted)
    ? ["DAY_FIRST"]
    : ["DAY_FIRST", "MONTH_FIRST"];
  const fitsYearFirst = fits("YEAR_FIRST");
  const bestYearLast = largest(yearLast.map(fits));
  if (fitsYearFirst > bestYearLast) return ["YEAR_FIRST"];
  const orders = yearLast.filter((order) => fits(order) === bestYearLast);
  const lastFieldIsDays = spread(dates, 2) > MOST_YEARS && spread(dates, 0) <= MOST_YEARS;
  if (fitsYearFirst === bestYearLast && lastFieldIsDays) orders.push("YEAR_FIRST");
  return orders.filter(
    (order, index) => index === 0 || dates.some((date) => dateIn(date, order) !== dateIn(date, orders[0])),
  );
}

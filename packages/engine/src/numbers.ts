/** Times and units closer than this are equal. In working days it is three hundredths of a second. */
export const EPSILON = 1e-6;

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= EPSILON;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Unlike `Math.max(...values)`, this does not overflow the stack on a large plan. */
export function largest(values: Iterable<number>, atLeast = Number.NEGATIVE_INFINITY): number {
  let result = atLeast;
  for (const value of values) result = Math.max(result, value);
  return result;
}

/** A quotient that is null, never NaN or Infinity, when the divisor is 0. */
export function ratio(dividend: number, divisor: number): number | null {
  return Math.abs(divisor) <= EPSILON ? null : dividend / divisor;
}

/** A difference in which rounding noise reads as exactly 0. */
export function difference(a: number, b: number): number {
  const noise = EPSILON * Math.max(1, 1e-4 * Math.abs(b));
  return Math.abs(a - b) <= noise ? 0 : a - b;
}

/** How many of the ascending `values` are at most `limit`. */
export function countAtMost(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

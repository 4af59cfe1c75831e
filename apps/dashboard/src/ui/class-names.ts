import { type ClassValue, clsx } from "clsx";
import { twMerge } from "tailwind-merge";

/** Joins classes. Of two that set the same thing, the later wins, so a caller can override a default. */
export function classNames(...values: ClassValue[]): string {
  return twMerge(clsx(values));
}

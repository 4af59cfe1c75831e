import type { Problem } from "@tautline/engine";

type Path = (string | number)[];

/** Postgres stores no NUL in text, and no half of a surrogate pair in JSON. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

function findPath(value: unknown): Path | null {
  if (typeof value === "string") return UNSTORABLE.test(value) ? [] : null;
  if (typeof value !== "object" || value === null) return null;
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const rest = findPath(child);
    if (rest) return [key, ...rest];
  }
  return null;
}

export function findUnstorableText(input: unknown): Problem[] {
  const path = findPath(input);
  if (!path) return [];
  const message = `The text in ${path.join(".")} has a null character or broken Unicode. Remove it.`;
  return [{ code: "INVALID_TEXT", message, path }];
}

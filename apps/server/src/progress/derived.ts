import { LRUCache } from "lru-cache";

/** Counted in list items, such as tasks and history points. Each takes a few hundred bytes. */
const CACHED_ITEMS = 200_000;
const LEAST_ITEMS = 20;

function itemsIn(value: object): number {
  const lists = Array.isArray(value) ? [value] : Object.values(value).filter(Array.isArray);
  return lists.reduce((count, list) => count + list.length, LEAST_ITEMS);
}

const cache = new LRUCache<string, object, () => Promise<object>>({
  maxSize: CACHED_ITEMS,
  sizeCalculation: itemsIn,
  fetchMethod: (_key, _stale, { context: derive }) => derive(),
  // Whoever is waiting for a value still wants it when others have pushed its place out of the cache.
  ignoreFetchAbort: true,
});

/** Has a thread work something out once for everyone who asks. The key must name all that it depends on. */
export function derived<Value extends object>(
  key: readonly (string | number)[],
  derive: () => Promise<Value>,
): Promise<Value> {
  return cache.forceFetch(key.join(" "), { context: derive }) as Promise<Value>;
}

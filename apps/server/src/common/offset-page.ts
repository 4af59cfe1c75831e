import {
  type DefaultConnectionArguments,
  resolveArrayConnection,
  resolveOffsetConnection,
} from "@pothos/plugin-relay";
import { LIMITS } from "../limits.ts";

/** A chart wants its whole series, and a point is small. */
const POINTS_A_PAGE = 5_000;

export const SERIES_PAGES = `Its pages hold ${POINTS_A_PAGE} unless told otherwise, and no more.`;

interface Page<Item> {
  readonly edges: { cursor: string; node: Item }[];
  readonly pageInfo: {
    hasNextPage: boolean;
    hasPreviousPage: boolean;
    startCursor?: string | null;
    endCursor?: string | null;
  };
  readonly totalCount: number;
}

/** A page of a list whose order changes with its projects' status, and so has no stable key to resume from. */
export async function pageByOffset<Item>(
  args: DefaultConnectionArguments,
  totalCount: number,
  find: (range: { offset: number; limit: number }) => Promise<Item[]>,
): Promise<Page<Item>> {
  const sizes = { defaultSize: LIMITS.defaultPageSize, maxSize: LIMITS.pageSize };
  return {
    ...(await resolveOffsetConnection({ args, totalCount, ...sizes }, find)),
    totalCount,
  } as Page<Item>;
}

export function pageOfSeries<Item>(args: DefaultConnectionArguments, points: Item[]): Page<Item> {
  return resolveArrayConnection(
    { args, defaultSize: POINTS_A_PAGE, maxSize: POINTS_A_PAGE },
    points,
  ) as Page<Item>;
}

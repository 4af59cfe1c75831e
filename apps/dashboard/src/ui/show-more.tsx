import type { ReactNode } from "react";
import { formatNumber } from "@/format/numbers.ts";
import { Button } from "./button.tsx";

export const PAGE_SIZE = 50;
/** The most rows that the server gives at once. */
export const LARGEST_PAGE = 500;

interface ShowMoreProps {
  shown: number;
  total: number;
  /** Given the new length of the list. A live list grows rather than pages, so that it is read again whole. */
  onMore: (count: number) => void;
}

export function ShowMore({ shown, total, onMore }: ShowMoreProps): ReactNode {
  if (shown >= total) return null;
  return (
    <div className="flex items-center justify-center gap-3 p-3 text-muted text-xs">
      Showing {formatNumber(shown)} of {formatNumber(total)}
      {shown < LARGEST_PAGE && (
        <Button size="small" onClick={() => onMore(Math.min(shown * 2, LARGEST_PAGE))}>
          Show more
        </Button>
      )}
    </div>
  );
}

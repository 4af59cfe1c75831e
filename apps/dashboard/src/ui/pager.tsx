import { type ReactNode, useState } from "react";
import { Button } from "./button.tsx";

export interface Pages {
  /** The cursor to read from. Null on the first page. */
  readonly after: string | null;
  readonly forward: (cursor: string | null) => void;
  readonly back: () => void;
}

/** For a log that grows without end, newest first. */
export function usePages(): Pages {
  const [cursors, setCursors] = useState<readonly (string | null)[]>([]);
  return {
    after: cursors.at(-1) ?? null,
    forward: (cursor) => cursor !== cursors.at(-1) && setCursors([...cursors, cursor]),
    back: () => setCursors(cursors.slice(0, -1)),
  };
}

interface PagerProps {
  pages: Pages;
  pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

export function Pager({ pages, pageInfo }: PagerProps): ReactNode {
  if (pages.after === null && !pageInfo.hasNextPage) return null;
  return (
    <div className="flex justify-center gap-2 p-3">
      <Button size="small" disabled={pages.after === null} onClick={pages.back}>
        Newer
      </Button>
      <Button size="small" disabled={!pageInfo.hasNextPage} onClick={() => pages.forward(pageInfo.endCursor)}>
        Older
      </Button>
    </div>
  );
}

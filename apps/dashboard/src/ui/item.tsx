import type { ReactNode } from "react";

interface ItemProps {
  title: ReactNode;
  detail?: ReactNode;
  /** Its controls. */
  children?: ReactNode;
}

/** A line of a list in a flush `Card`: a name, a detail beneath it, and controls at the end. */
export function Item({ title, detail, children }: ItemProps): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 border-t px-4 py-2.5">
      <div className="wrap-anywhere min-w-0 flex-1 basis-40">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">{title}</p>
        {detail && <p className="text-muted text-xs leading-5">{detail}</p>}
      </div>
      {children && <div className="flex items-center gap-1.5">{children}</div>}
    </li>
  );
}

import type { ReactNode } from "react";
import { classNames } from "./class-names.ts";

/** A strip of `Figure`s: two abreast on a phone, and all in one row on a wide screen. */
export function Figures({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return (
    <dl
      className={classNames(
        "grid grid-cols-2 overflow-clip rounded-lg border sm:auto-cols-fr sm:grid-flow-col sm:grid-cols-none",
        className,
      )}
    >
      {children}
    </dl>
  );
}

interface FigureProps {
  label: ReactNode;
  note?: ReactNode;
  children: ReactNode;
}

export function Figure({ label, note, children }: FigureProps): ReactNode {
  return (
    <div className="min-w-0 px-4 py-3 max-sm:last:odd:col-span-2 shadow-[1px_0_var(--color-line),0_1px_var(--color-line)]">
      <dt className="text-muted text-xs">{label}</dt>
      <dd className="mt-1 flex flex-wrap items-center gap-x-2 font-semibold text-lg tracking-tight">
        {children}
      </dd>
      {note && <dd className="text-muted text-xs">{note}</dd>}
    </div>
  );
}

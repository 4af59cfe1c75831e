import type { ReactNode } from "react";
import { classNames } from "./class-names.ts";

const WIDTHS = {
  narrow: "max-w-4xl",
  normal: "max-w-7xl",
  /** The whole window below the project's tabs, for a child that takes `flex-1` and scrolls by itself. */
  full: "lg:h-[calc(100dvh-3rem)] lg:min-h-[36rem]",
};

interface PageProps {
  /** Names the browser's tab, and heads the page unless `heading` is given. */
  title: string;
  heading?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  width?: keyof typeof WIDTHS;
  children: ReactNode;
}

export function Page({
  title,
  heading,
  description,
  actions,
  width = "normal",
  children,
}: PageProps): ReactNode {
  return (
    <div
      className={classNames("mx-auto flex w-full min-w-0 flex-col gap-4 p-4 sm:p-6 print:p-0", WIDTHS[width])}
    >
      <title>{`${title} · Tautline`}</title>
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-64">
          <h1 className="break-words font-semibold text-xl leading-7 sm:leading-8 tracking-tight">
            {heading ?? title}
          </h1>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions && (
          <div className="flex max-w-full flex-wrap items-center gap-2 print:hidden">{actions}</div>
        )}
      </div>
      {children}
    </div>
  );
}

interface CardProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** No padding around the content, as for a table. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({ title, description, actions, flush, className, children }: CardProps): ReactNode {
  return (
    <section className={classNames("min-w-0 break-inside-avoid rounded-lg border bg-surface", className)}>
      {title && (
        <div
          className={classNames(
            "flex flex-wrap items-start justify-between gap-2 px-4 pt-3.5",
            flush && "pb-2",
          )}
        >
          <div className="min-w-0 flex-1 basis-48">
            <h2 className="break-words font-semibold">{title}</h2>
            {description && <p className="text-muted text-xs leading-5">{description}</p>}
          </div>
          {actions && (
            <div className="flex max-w-full flex-wrap items-center gap-2 print:hidden">{actions}</div>
          )}
        </div>
      )}
      <div
        className={
          flush
            ? classNames("overflow-clip rounded-[inherit]", title && "rounded-t-none")
            : classNames("p-4", title && "pt-3")
        }
      >
        {children}
      </div>
    </section>
  );
}

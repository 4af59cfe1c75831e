import type { ComponentProps, ReactNode } from "react";
import { classNames } from "./class-names.ts";

interface TableProps {
  label: string;
  /** The `HeaderCell`s. */
  head: ReactNode;
  /** The `Row`s. */
  children: ReactNode;
  className?: string;
}

/** Where it does not fit, it scrolls sideways within itself, and the page does not. */
export function Table({ label, head, children, className }: TableProps): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can only scroll what it can focus.
    <div tabIndex={0} className={classNames("relative overflow-x-auto -outline-offset-2", className)}>
      <table aria-label={label} className="w-full text-left">
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export function Row({ className, ...props }: ComponentProps<"tr">): ReactNode {
  return <tr className={classNames("break-inside-avoid border-t hover:bg-canvas", className)} {...props} />;
}

interface CellLook {
  numeric?: boolean;
  /** Left out on a phone. */
  secondary?: boolean;
}

function cellClasses({ numeric, secondary }: CellLook): string {
  return classNames(
    "px-3 py-2 first:pl-4 last:pr-4",
    numeric && "whitespace-nowrap text-right tabular-nums",
    secondary && "max-sm:hidden",
  );
}

export function HeaderCell({
  numeric,
  secondary,
  className,
  ...props
}: CellLook & ComponentProps<"th">): ReactNode {
  const look = cellClasses({ numeric, secondary });
  return (
    <th
      scope="col"
      className={classNames(look, "whitespace-nowrap font-medium text-muted text-xs", className)}
      {...props}
    />
  );
}

export function Cell({
  numeric,
  secondary,
  className,
  ...props
}: CellLook & ComponentProps<"td">): ReactNode {
  return <td className={classNames(cellClasses({ numeric, secondary }), className)} {...props} />;
}

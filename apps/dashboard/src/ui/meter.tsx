import { Progress } from "radix-ui";
import type { ReactNode } from "react";
import { classNames } from "./class-names.ts";

interface MeterProps {
  label: string;
  /** From 0 to 1. Beyond either end it shows as that end. */
  share: number;
  color?: string;
  className?: string;
}

export function Meter({
  label,
  share,
  color = "var(--color-accent-solid)",
  className,
}: MeterProps): ReactNode {
  const percent = Math.round(Math.min(1, Math.max(0, share)) * 100);
  return (
    <Progress.Root
      aria-label={label}
      value={percent}
      className={classNames("h-1.5 overflow-hidden rounded-full bg-line", className)}
    >
      <Progress.Indicator
        className="h-full rounded-full motion-safe:transition-[width]"
        style={{ width: `${percent}%`, background: color }}
      />
    </Progress.Root>
  );
}

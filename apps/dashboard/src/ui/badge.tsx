import type { ComponentProps, ReactNode } from "react";
import { classNames } from "./class-names.ts";

export const TONES = {
  neutral: "bg-subtle text-muted",
  accent: "bg-accent-soft text-accent",
  green: "bg-green-soft text-green",
  yellow: "bg-yellow-soft text-yellow",
  red: "bg-red-soft text-red",
};
export type Tone = keyof typeof TONES;

export function Badge({
  tone = "neutral",
  className,
  ...props
}: { tone?: Tone } & ComponentProps<"span">): ReactNode {
  return (
    <span
      className={classNames(
        "inline-flex h-5 shrink-0 items-center gap-1.5 whitespace-nowrap rounded px-1.5 font-medium text-xs tabular-nums",
        TONES[tone],
        className,
      )}
      {...props}
    />
  );
}

import type { ReactNode } from "react";
import { Badge } from "./badge.tsx";

/** Each zone has a shape and a name as well as a colour. Shapes are paths around the origin. */
export const ZONES = {
  GREEN: {
    name: "Green",
    advice: "On track",
    tone: "green",
    color: "var(--color-green-solid)",
    shape: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0Z",
  },
  YELLOW: {
    name: "Yellow",
    advice: "Watch",
    tone: "yellow",
    color: "var(--color-yellow-solid)",
    shape: "M0-5L5.3 4.2H-5.3Z",
  },
  RED: {
    name: "Red",
    advice: "Act",
    tone: "red",
    color: "var(--color-red-solid)",
    shape: "M-4.2-4.2H4.2V4.2H-4.2Z",
  },
} as const;
export type Zone = keyof typeof ZONES;

export function ZoneMark({ zone, decorative }: { zone: Zone; decorative?: boolean }): ReactNode {
  const { name, color, shape } = ZONES[zone];
  return (
    <svg
      viewBox="-6 -6 12 12"
      role="img"
      aria-label={`${name} zone`}
      aria-hidden={decorative}
      className="size-2.5 shrink-0"
    >
      <path d={shape} fill={color} />
    </svg>
  );
}

export function ZoneBadge({ zone }: { zone: Zone }): ReactNode {
  return (
    <Badge tone={ZONES[zone].tone}>
      <ZoneMark zone={zone} decorative />
      {ZONES[zone].name}
    </Badge>
  );
}

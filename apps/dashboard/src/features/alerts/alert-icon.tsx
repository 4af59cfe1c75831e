import { CalendarClock, Hourglass, Thermometer, Zap } from "lucide-react";
import type { ReactNode } from "react";
import { TONES } from "@/ui/badge.tsx";
import { classNames } from "@/ui/class-names.ts";
import { ZONES } from "@/ui/zone.tsx";
import type { Alert } from "./alert-fields.ts";

export const ALERT_KINDS = {
  ACTIVATION: { name: "Extra effort", icon: Zap, tone: "accent" },
  STALLED: { name: "Stalled", icon: Hourglass, tone: "yellow" },
  ZONE_CHANGE: { name: "Zone change", icon: Thermometer, tone: "neutral" },
  WORK_COMING: { name: "Work coming", icon: CalendarClock, tone: "neutral" },
} as const;

export function AlertIcon({ alert: { kind, zone } }: { alert: Alert }): ReactNode {
  const { icon: Icon, tone } = ALERT_KINDS[kind];
  return (
    <span
      className={classNames(
        "grid size-7 shrink-0 place-items-center rounded-md",
        TONES[zone ? ZONES[zone].tone : tone],
      )}
    >
      <Icon size={14} />
    </span>
  );
}

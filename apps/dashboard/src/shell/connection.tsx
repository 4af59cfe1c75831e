import { WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { useConnection } from "@/graphql/socket.ts";
import { classNames } from "@/ui/class-names.ts";

const LOOKS = {
  connecting: { label: "Connecting", dot: "bg-faint" },
  live: { label: "Live", dot: "bg-green-solid" },
  lost: { label: "Offline", dot: "bg-yellow-solid" },
};

export function ConnectionLight(): ReactNode {
  const { label, dot } = LOOKS[useConnection()];
  return (
    <span className="flex items-center gap-1.5 text-muted text-xs">
      <span className={classNames("size-1.5 rounded-full", dot)} />
      {label}
    </span>
  );
}

/** Floats, so that the page does not jump under someone who is typing. */
export function ConnectionBanner(): ReactNode {
  const lost = useConnection() === "lost";
  return (
    <div
      role="status"
      className="pointer-events-none fixed inset-x-3 bottom-4 z-50 flex justify-center print:hidden"
    >
      {lost && (
        <p className="flex items-center gap-2 rounded-lg border border-yellow/30 bg-yellow-soft px-3 py-2 text-yellow shadow-overlay">
          <WifiOff size={14} />
          Connection lost. Reconnecting… What you see may be out of date.
        </p>
      )}
    </div>
  );
}

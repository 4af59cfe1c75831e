import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "./badge.tsx";
import { classNames } from "./class-names.ts";

const ICONS = { neutral: Info, accent: Info, green: CircleCheck, yellow: TriangleAlert, red: CircleAlert };

interface NoticeProps {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = "neutral", action, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === "red" ? "alert" : undefined}
      className={classNames("flex flex-wrap items-center gap-2 rounded-lg px-3 py-2", TONES[tone])}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2">
        <Icon size={14} className="mt-[3px]" />
        <div className="wrap-anywhere min-w-0 flex-1">{children}</div>
      </div>
      {action}
    </div>
  );
}

const MOST_PROBLEMS_SHOWN = 100;

/** Errors, or with a yellow tone warnings, all at once. Nothing when there are none. */
export function Problems({
  problems,
  tone = "red",
}: {
  problems: readonly { readonly message: string }[];
  tone?: Tone;
}): ReactNode {
  const messages = [...new Set(problems.map(({ message }) => message))];
  if (messages.length === 0) return null;
  return (
    <Notice tone={tone}>
      <ul className="flex flex-col gap-1">
        {messages.slice(0, MOST_PROBLEMS_SHOWN).map((message) => (
          <li key={message}>{message}</li>
        ))}
        {messages.length > MOST_PROBLEMS_SHOWN && <li>And {messages.length - MOST_PROBLEMS_SHOWN} more.</li>}
      </ul>
    </Notice>
  );
}

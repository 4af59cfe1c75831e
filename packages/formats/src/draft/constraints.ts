import type { LocalDateTime } from "@tautline/engine";
import type { Findings } from "../problems.ts";
import type { DraftTask } from "./draft.ts";

export type ConstraintKind =
  | "AS_SOON_AS_POSSIBLE"
  | "AS_LATE_AS_POSSIBLE"
  | "START_ON"
  | "FINISH_ON"
  | "START_NO_EARLIER"
  | "FINISH_NO_EARLIER"
  | "START_NO_LATER"
  | "FINISH_NO_LATER";

export type Bounds = Pick<DraftTask, "earliestStart" | "earliestFinish">;

const NOT_HELD: Partial<Record<ConstraintKind, string>> = {
  AS_LATE_AS_POSSIBLE: '"As late as possible" was left out: the baseline decides how late a task runs.',
  START_ON: "A fixed date was kept only as the earliest date, so a delay can move it.",
  FINISH_ON: "A fixed date was kept only as the earliest date, so a delay can move it.",
  START_NO_LATER: 'A deadline or a "no later than" constraint was left out.',
  FINISH_NO_LATER: 'A deadline or a "no later than" constraint was left out.',
};

/** A plan holds only "no earlier than". The rest of a constraint becomes a warning. */
export function boundsOf(
  kind: ConstraintKind | undefined,
  date: LocalDateTime | undefined,
  taskKey: string,
  findings: Findings,
): Bounds {
  const notHeld = kind && NOT_HELD[kind];
  if (notHeld) findings.warnOfTask("CONSTRAINT_NOT_HELD", notHeld, taskKey);
  if (date === undefined) return {};
  if (kind === "START_ON" || kind === "START_NO_EARLIER") return { earliestStart: date };
  return kind === "FINISH_ON" || kind === "FINISH_NO_EARLIER" ? { earliestFinish: date } : {};
}

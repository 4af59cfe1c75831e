/** Where in a user's file something was found. Rows, lines and columns count from 1. */
export interface FilePosition {
  readonly sheet?: string;
  readonly row?: number;
  readonly line?: number;
  readonly column?: string;
}

/** An error or a warning about a user's input. */
export interface Problem {
  /** Stable and in capitals, such as `LINK_CYCLE`. Programs match on it. */
  readonly code: string;
  /** A sentence that names the cause and, where there is one, the remedy. */
  readonly message: string;
  /** The way to the offending value within the input, such as `["tasks", 3, "duration"]`. */
  readonly path?: readonly (string | number)[];
  readonly taskKeys?: readonly string[];
  readonly position?: FilePosition;
}

/** Refuses a user's input, with everything that is wrong with it. Any other error is a defect. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
  }
}

export function refuseIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

const MOST_KEYS_NAMED = 12;

/** Names tasks in a message without letting it grow with the plan. */
export function listKeys(keys: readonly string[]): string {
  const named = keys.slice(0, MOST_KEYS_NAMED).join(", ");
  return keys.length > MOST_KEYS_NAMED ? `${named} and ${keys.length - MOST_KEYS_NAMED} more` : named;
}

import type { User } from "@tautline/database";

/** Whoever an operation is done for. */
export interface Actor {
  /** Null for the bearer of TAUTLINE_ADMIN_TOKEN, who has no account. */
  readonly userId: string | null;
  readonly name: string;
  readonly isAdministrator: boolean;
}

export function actorOf({ id, name, isAdministrator }: User): Actor {
  return { userId: id, name, isAdministrator };
}

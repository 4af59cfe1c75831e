import type { Message } from "../message.ts";

/** A message with all that is needed to send it. */
export interface Envelope {
  /** The same on every attempt, so that a receiver can tell a repeat. */
  readonly id: string;
  readonly createdAt: Date;
  /** A URL or an email address. */
  readonly target: string;
  readonly secret: string | null;
  readonly message: Message;
  /** The alert's page in the dashboard. */
  readonly link: string;
}

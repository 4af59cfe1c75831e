import type { Transaction } from "@tautline/database";
import type { Alert } from "@tautline/engine";

export interface RaisedAlert {
  readonly id: string;
  readonly projectId: string;
  readonly alert: Alert;
  readonly taskName: string | null;
  /** The email addresses of the resources that a work-coming alert calls. */
  readonly contacts: readonly string[];
}

export async function queueDeliveries(
  _transaction: Transaction,
  _alerts: readonly RaisedAlert[],
): Promise<void> {}

import type { DeliveryChannel, Prisma, Transaction } from "@tautline/database";
import { isEmail, normalizeEmail } from "../accounts/validate-account.ts";
import { toJson } from "../common/json.ts";
import { deliver, notifyDeliveriesChanged } from "./deliver.ts";
import { messageOf, type RaisedAlert } from "./message.ts";

type Recipient = Pick<Prisma.DeliveryCreateManyInput, "kind" | "recipient" | "channelId" | "contact">;

function recipientsOf({ alert, contacts }: RaisedAlert, channels: readonly DeliveryChannel[]): Recipient[] {
  const chosen = channels.filter(({ alertKinds }) => alertKinds.includes(alert.kind));
  const addresses = new Set(contacts.map(normalizeEmail).filter(isEmail));
  for (const { target } of chosen) addresses.delete(target);
  return [
    ...chosen.map(({ id, kind, name }) => ({ kind, recipient: name, channelId: id })),
    ...[...addresses].map((contact) => ({ kind: "EMAIL" as const, recipient: contact, contact })),
  ];
}

/** Call it in the transaction that stores the alerts, so that there is never one without the other. */
export async function queueDeliveries(
  transaction: Transaction,
  alerts: readonly RaisedAlert[],
): Promise<void> {
  for (const projectId of new Set(alerts.map((raised) => raised.projectId))) {
    // The lock keeps a channel from being deleted before its deliveries are stored.
    const channels = await transaction.$queryRaw<DeliveryChannel[]>`
      SELECT * FROM "DeliveryChannel" WHERE "projectId" = ${projectId} AND "isEnabled" FOR KEY SHARE`;
    const addressed = alerts
      .filter((raised) => raised.projectId === projectId)
      .flatMap((raised) => recipientsOf(raised, channels).map((recipient) => ({ raised, recipient })));
    if (addressed.length === 0) continue;

    const project = await transaction.project.findUniqueOrThrow({
      where: { id: projectId },
      select: { id: true, name: true },
    });
    const deliveries = await transaction.delivery.createManyAndReturn({
      data: addressed.map(({ raised, recipient }) => ({
        ...recipient,
        projectId,
        alertId: raised.id,
        message: toJson(messageOf(project, raised)),
        nextAttemptAt: new Date(),
      })),
      select: { id: true },
    });
    await deliver.enqueue(transaction, deliveries);
    await notifyDeliveriesChanged(transaction, projectId);
  }
}

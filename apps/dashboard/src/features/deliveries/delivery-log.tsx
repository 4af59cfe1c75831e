import type { ResultOf } from "gql.tada";
import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { formatInstant } from "@/format/dates.ts";
import { formatCount } from "@/format/numbers.ts";
import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Item } from "@/ui/item.tsx";
import { Card } from "@/ui/page.tsx";
import { Pager, type Pages } from "@/ui/pager.tsx";
import { EmptyState } from "@/ui/states.tsx";

export const DeliveryLogFields = graphql(`
  fragment DeliveryLogFields on DeliveryConnection {
    pageInfo { hasNextPage endCursor }
    nodes { id title recipient state attempts lastError createdAt nextAttemptAt }
  }
`);

const RetryDelivery = graphql(`
  mutation RetryDelivery($deliveryId: ID!) {
    retryDelivery(input: { deliveryId: $deliveryId }) { userErrors { message } }
  }
`);

const STATES = {
  PENDING: { name: "Pending", tone: "neutral" },
  DELIVERED: { name: "Delivered", tone: "green" },
  FAILED: { name: "Failed", tone: "red" },
} as const;

type Deliveries = ResultOf<typeof DeliveryLogFields>;

function DeliveryItem({ delivery }: { delivery: Deliveries["nodes"][number] }): ReactNode {
  const { id, title, recipient, state, attempts, lastError, createdAt, nextAttemptAt } = delivery;
  const retry = useAction(RetryDelivery);
  const facts = [
    `To ${recipient}`,
    formatInstant(createdAt),
    attempts > 1 && formatCount(attempts, "attempt"),
    state === "PENDING" && attempts > 0 && nextAttemptAt && `next ${formatInstant(nextAttemptAt)}`,
  ];
  const detail = (
    <>
      {facts.filter(Boolean).join(" · ")}
      {state !== "DELIVERED" && lastError && <span className="block text-red">{lastError}</span>}
    </>
  );
  return (
    <Item title={title} detail={detail}>
      {state === "FAILED" && (
        <Button size="small" busy={retry.busy} onClick={() => retry.run({ deliveryId: id })}>
          Try again
        </Button>
      )}
      <Badge tone={STATES[state].tone}>{STATES[state].name}</Badge>
    </Item>
  );
}

export function DeliveryLog({ deliveries, pages }: { deliveries: Deliveries; pages: Pages }): ReactNode {
  return (
    <Card
      title="Delivery log"
      description="A message that does not arrive is tried again, at longer and longer intervals."
      flush
    >
      {deliveries.nodes.length === 0 && <EmptyState icon={Inbox} title="Nothing has been sent yet" />}
      <ul>
        {deliveries.nodes.map((delivery) => (
          <DeliveryItem key={delivery.id} delivery={delivery} />
        ))}
      </ul>
      <Pager pages={pages} pageInfo={deliveries.pageInfo} />
    </Card>
  );
}

import type { ResultOf } from "gql.tada";
import { History } from "lucide-react";
import type { ReactNode } from "react";
import { formatInstant } from "@/format/dates.ts";
import { graphql } from "@/graphql/graphql.ts";
import { Card } from "@/ui/page.tsx";
import { Pager, type Pages } from "@/ui/pager.tsx";
import { EmptyState } from "@/ui/states.tsx";
import { Cell, HeaderCell, Row, Table } from "@/ui/table.tsx";

export const ActivityFields = graphql(`
  fragment ActivityFields on EventConnection {
    pageInfo { hasNextPage endCursor }
    nodes { id summary actorName createdAt }
  }
`);

interface ActivityLogProps {
  description: string;
  activity: ResultOf<typeof ActivityFields>;
  pages: Pages;
}

export function ActivityLog({ description, activity, pages }: ActivityLogProps): ReactNode {
  const head = (
    <>
      <HeaderCell>Who</HeaderCell>
      <HeaderCell>What</HeaderCell>
      <HeaderCell className="text-right">When</HeaderCell>
    </>
  );
  return (
    <Card title="Activity" description={description} flush>
      {activity.nodes.length === 0 ? (
        <EmptyState icon={History} title="Nothing has happened yet" />
      ) : (
        <Table label="Activity" head={head}>
          {activity.nodes.map(({ id, summary, actorName, createdAt }) => (
            <Row key={id}>
              <Cell className="font-medium">{actorName ?? "Tautline"}</Cell>
              <Cell className="wrap-anywhere">{summary}</Cell>
              <Cell className="text-right text-muted tabular-nums sm:whitespace-nowrap">
                {formatInstant(createdAt)}
              </Cell>
            </Row>
          ))}
        </Table>
      )}
      <Pager pages={pages} pageInfo={activity.pageInfo} />
    </Card>
  );
}

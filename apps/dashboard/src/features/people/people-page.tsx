"use client";

import { type ReactNode, useState } from "react";
import { ActivityFields, ActivityLog } from "@/features/activity/activity-log.tsx";
import { InvitationFields, InvitationsCard } from "@/features/members/invitations-card.tsx";
import { graphql } from "@/graphql/graphql.ts";
import { Loaded } from "@/graphql/loaded.tsx";
import { useLiveQuery } from "@/graphql/use-live-query.ts";
import { Card, Page } from "@/ui/page.tsx";
import { usePages } from "@/ui/pager.tsx";
import { PAGE_SIZE, ShowMore } from "@/ui/show-more.tsx";
import { UserFields, UserItem } from "./user-item.tsx";

const PeopleQuery = graphql(
  `
  query People($first: Int!, $after: String) {
    users(first: $first) { totalCount nodes { ...UserFields } }
    invitations(first: 500) { nodes { ...InvitationFields } }
    activity(first: 20, after: $after) { ...ActivityFields }
  }
`,
  [UserFields, InvitationFields, ActivityFields],
);

export function PeoplePage(): ReactNode {
  const [first, setFirst] = useState(PAGE_SIZE);
  const pages = usePages();
  const query = useLiveQuery({ query: PeopleQuery, variables: { first, after: pages.after } });
  return (
    <Page title="People" width="narrow">
      <Loaded query={query}>
        {({ users, invitations, activity }) => (
          <>
            <Card title="Accounts" description="Administrators manage every project and every account." flush>
              <ul>
                {users.nodes.map((user) => (
                  <UserItem key={user.id} user={user} />
                ))}
              </ul>
              <ShowMore shown={users.nodes.length} total={users.totalCount} onMore={setFirst} />
            </Card>
            <InvitationsCard invitations={invitations.nodes} />
            <ActivityLog description="Who did what outside any project." activity={activity} pages={pages} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

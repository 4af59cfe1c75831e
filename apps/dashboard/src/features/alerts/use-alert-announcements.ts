import type { ResultOf } from "gql.tada";
import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { toast } from "sonner";
import { graphql } from "@/graphql/graphql.ts";
import { keepSubscribed } from "@/graphql/keep-subscribed.ts";
import { routes } from "@/routes.ts";
import { notify } from "./notifications.tsx";

/** One batch of reports can raise dozens of alerts, so those that come together are announced together. */
const GATHERING_TIME = 300;
const MOST_ANNOUNCED_SINGLY = 2;
const TOAST_DURATION = 8_000;

const AlertRaised = graphql(`
  subscription AlertRaised {
    alertRaised { id title project { id name } }
  }
`);

type RaisedAlert = ResultOf<typeof AlertRaised>["alertRaised"];

function messagesFor(
  alerts: readonly RaisedAlert[],
): { id: string; title: string; body: string; href: string }[] {
  if (alerts.length <= MOST_ANNOUNCED_SINGLY) {
    return alerts.map(({ id, title, project }) => ({
      id,
      title,
      body: project.name,
      href: routes.alerts(project.id, { alert: id }),
    }));
  }
  const names = new Set(alerts.map(({ project }) => project.name));
  return [
    {
      id: alerts[0].id,
      title: `${alerts.length} new alerts`,
      body: [...names].join(", "),
      href: routes.inbox(),
    },
  ];
}

/** Shows each new alert as a toast and, if allowed, a browser notification. */
export function useAlertAnnouncements(): void {
  const router = useRouter();
  useEffect(() => {
    const gathered: RaisedAlert[] = [];
    function announce(): void {
      for (const message of messagesFor(gathered.splice(0))) {
        const open = (): void => router.push(message.href);
        toast(message.title, {
          description: message.body,
          duration: TOAST_DURATION,
          action: { label: "View", onClick: open },
        });
        notify(message, open);
      }
    }
    return keepSubscribed(AlertRaised, {}, ({ alertRaised }) => {
      if (gathered.push(alertRaised) === 1) setTimeout(announce, GATHERING_TIME);
    });
  }, [router]);
}

import { useEffect } from "react";
import { announceChange } from "@/graphql/changes.ts";
import { graphql } from "@/graphql/graphql.ts";
import { keepSubscribed } from "@/graphql/keep-subscribed.ts";

/** No event says that midnight has passed, so a page left open reads again now and then. */
const REFRESH_INTERVAL = 10 * 60_000;

const PortfolioUpdated = graphql(`
  subscription PortfolioUpdated {
    portfolioUpdated
  }
`);

/** One subscription keeps every query on the page live. */
export function useLiveUpdates(): void {
  useEffect(() => keepSubscribed(PortfolioUpdated, {}, (data) => announceChange(data.portfolioUpdated)), []);
  useEffect(() => {
    const timer = setInterval(() => announceChange(null), REFRESH_INTERVAL);
    return () => clearInterval(timer);
  }, []);
}

import type { ReactNode } from "react";
import { ErrorState, Loading } from "@/ui/states.tsx";
import type { LiveQuery } from "./use-live-query.ts";

interface LoadedProps<Data> {
  query: LiveQuery<Data>;
  children: (data: Data) => ReactNode;
}

/** A query's loading and error states, and then its content. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.data) return children(query.data);
  return query.error ? <ErrorState message={query.error} onRetry={query.refetch} /> : <Loading />;
}
